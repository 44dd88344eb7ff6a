package bfplab.io.firms;

import bfplab.io.table.Csv;
import bfplab.problem.InvalidInputException;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A table in a CSV file, or pasted cells. */
record TextSource(String text, SheetLayout layout) implements TableSource {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int CHARACTERS_SEARCHED = 1 << 16;

    /** Empty if the text has no header. */
    static Optional<TableSource> of(String text) {
        String beginning = text.substring(0, Math.min(text.length(), CHARACTERS_SEARCHED));
        return SEPARATORS.stream()
                .flatMap(separator ->
                        SheetLayout.find(
                                separator,
                                Csv.records(beginning, separator).stream().map(TextSource::row))
                                .stream())
                .max(SheetLayout.LIKELIHOOD)
                .map(layout -> new TextSource(text, layout));
    }

    private static TableRow row(CsvRecord record) {
        return new TableRow(record.getStartingLineNumber(), Csv.trimmed(record), List.of());
    }

    @Override
    public List<TableRow> firstRows(int count) {
        return Csv.records(text, layout.separator()).stream()
                .map(TextSource::row)
                .filter(row -> row.line() > layout.row())
                .limit(count)
                .toList();
    }

    @Override
    public List<String> read(FirmHeader header, RowShape shape, Consumer<TableRow> rows) {
        long line = layout.row();
        try {
            for (CsvRecord record : Csv.records(text, layout.separator())) {
                line = record.getStartingLineNumber();
                if (line > layout.row()) {
                    shape.refuseSwallowedRows(line, record.getFields(), 1);
                    rows.accept(row(record));
                } else if (line == layout.row()) {
                    shape.refuseSwallowedRows(line, record.getFields(), 0);
                }
            }
        } catch (CsvParseException fault) {
            throw new InvalidInputException(
                    "", "The table cannot be read after row " + line + ". Check that each quote is closed.", fault);
        }
        return List.of();
    }
}
