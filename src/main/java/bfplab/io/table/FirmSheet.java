package bfplab.io.table;

import bfplab.io.text.TextFiles;
import bfplab.market.Producer;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.support.Internal;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A table whose header has been found, and whose columns are yet to become firms. */
@Internal
public final class FirmSheet {
    /** What a column can fill. */
    public static final List<String> FIELDS =
            Stream.concat(Stream.of(Heading.NAME), Producer.FIELDS.stream()).toList();

    private final String text;
    private final SheetLayout layout;
    private final List<String> warnings;

    private FirmSheet(String text, SheetLayout layout, List<String> warnings) {
        this.text = text;
        this.layout = layout;
        this.warnings = warnings;
    }

    public static FirmSheet read(Path file) {
        byte[] bytes = TextFiles.read(file);
        if (TextFiles.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InvalidInputException(
                    "",
                    "This workbook is in the old .xls format, or has a password. Save it as .xlsx or CSV, or copy its cells and paste them.");
        }
        if (TextFiles.startsWith(bytes, 'P', 'K', 3, 4)) {
            return likeliest(Workbook.sheets(bytes));
        }
        TextFiles.Decoded decoded = TextFiles.decode(bytes);
        return of(
                decoded.text(),
                decoded.isGuessed()
                        ? List.of(
                                "The table is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as CSV UTF-8.")
                        : List.of());
    }

    public static FirmSheet parse(String text) {
        return of(text, List.of());
    }

    private static FirmSheet likeliest(Map<String, String> sheets) {
        return sheets.entrySet().stream()
                .flatMap(sheet -> SheetLayout.find(sheet.getValue())
                        .map(layout -> new FirmSheet(
                                sheet.getValue(),
                                layout,
                                sheets.size() > 1
                                        ? List.of("The sheet “" + sheet.getKey()
                                                + "” was read. For another, copy its cells and paste them.")
                                        : List.of()))
                        .stream())
                .max(Comparator.comparing(sheet -> sheet.layout, SheetLayout.LIKELIHOOD))
                .orElseThrow(() -> noHeader(""));
    }

    private static FirmSheet of(String text, List<String> warnings) {
        return new FirmSheet(text, SheetLayout.find(text).orElseThrow(() -> noHeader(text)), warnings);
    }

    private static InvalidInputException noHeader(String text) {
        return new InvalidInputException(
                "",
                text.chars().filter(character -> character == '"').count() % 2 == 1
                        ? "A quote in the table is never closed, and may hide the header row. Close the quote, or remove it."
                        : "The table has no header row above rows of numbers. Begin it with the names of its columns, such as name, cost, capacity, parted by commas, semicolons or tabs.");
    }

    public List<String> titles() {
        return layout.titles();
    }

    /** The way to name a column in an expression. */
    public String reference(int column) {
        return ColumnRule.reference(column, titles());
    }

    public List<List<String>> firstRows(int count) {
        return Csv.records(text, layout.separator()).stream()
                .filter(record -> record.getStartingLineNumber() > layout.row())
                .limit(count)
                .map(Csv::trimmed)
                .toList();
    }

    /** Why the headings alone are not enough, if they are not. */
    public Optional<String> doubt() {
        return header(Map.of()).doubt();
    }

    /** The expression that the headings suggest for each field. */
    public Map<String, String> guess() {
        Map<String, String> guess = new HashMap<>();
        header(Map.of()).rules().forEach((field, rule) -> {
            double factor = rule.formula().applyAsDouble(new double[] {1});
            guess.put(
                    field,
                    (factor == 1 ? "" : Numbers.exact(factor) + "*")
                            + reference(rule.columns().get(0)));
        });
        return guess;
    }

    /**
     * Reads the firms. A fault names its row, its column and its cause.
     *
     * @param columns expressions for the fields that the headings are not to decide
     */
    public FirmTable firms(Map<String, String> columns) {
        FirmHeader header = header(columns);
        header.doubt().ifPresent(doubt -> {
            throw new InvalidInputException(
                    "",
                    doubt + " " + ColumnRule.listed(titles())
                            + " Say which fills what, as in --column \"intercept=[title]\" --column \"slope=2*[title]\", or rename them to "
                            + String.join(", ", FIELDS) + ".");
        });
        RowShape shape = new RowShape(header, layout.separator());
        FirmRows rows = new FirmRows(header, shape, layout.separator());
        long line = layout.row();
        try {
            for (CsvRecord record : Csv.records(text, layout.separator())) {
                line = record.getStartingLineNumber();
                if (line > layout.row()) {
                    shape.refuseSwallowedRows(line, record.getFields(), 1);
                    rows.add(line, Csv.trimmed(record));
                } else if (line == layout.row()) {
                    shape.refuseSwallowedRows(line, record.getFields(), 0);
                }
            }
        } catch (CsvParseException fault) {
            throw new InvalidInputException(
                    "", "The table cannot be read after row " + line + ". Check that each quote is closed.", fault);
        }
        return rows.finish(warnings);
    }

    private FirmHeader header(Map<String, String> columns) {
        return FirmHeader.of(titles(), layout.row(), columns);
    }
}
