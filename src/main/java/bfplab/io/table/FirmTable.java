package bfplab.io.table;

import bfplab.io.text.TextFiles;
import bfplab.market.Firm;
import bfplab.market.Firms;
import bfplab.problem.InvalidInputException;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Firms read from a CSV file or from pasted cells, with what was passed over on the way. */
public record FirmTable(Firms firms, List<String> warnings) {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int ROWS_SEARCHED = 60;
    private static final int CHARACTERS_SEARCHED = 1 << 16;

    public static FirmTable read(Path file) {
        byte[] bytes = TextFiles.read(file);
        if (TextFiles.startsWith(bytes, 'P', 'K', 3, 4) || TextFiles.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InvalidInputException(
                    "",
                    "This is a spreadsheet workbook, not a text table. Save it as CSV, or copy its cells and paste them.");
        }
        TextFiles.Decoded decoded = TextFiles.decode(bytes);
        FirmTable table = parse(decoded.text());
        if (!decoded.isGuessed()) {
            return table;
        }
        String guess =
                "The table is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as CSV UTF-8.";
        return new FirmTable(
                table.firms(),
                Stream.concat(table.warnings().stream(), Stream.of(guess)).toList());
    }

    /** A fault names its row, its column and its cause. */
    public static FirmTable parse(String text) {
        Layout layout = findHeader(text.substring(0, Math.min(text.length(), CHARACTERS_SEARCHED)));
        FirmRows rows = new FirmRows(FirmHeader.of(layout.titles(), layout.row()), layout.separator());
        long line = layout.row();
        try {
            for (CsvRecord record : records(text, layout.separator())) {
                line = record.getStartingLineNumber();
                if (line > layout.row()) {
                    rows.refuseSwallowedRows(line, record.getFields(), 1);
                    rows.add(line, trimmed(record));
                } else if (line == layout.row()) {
                    rows.refuseSwallowedRows(line, record.getFields(), 0);
                }
            }
        } catch (CsvParseException fault) {
            throw new InvalidInputException(
                    "", "The table cannot be read after row " + line + ". Check that each quote is closed.", fault);
        }
        return rows.finish();
    }

    /** The row, under any separator, that names the most fields. Titles and notes above it name fewer. */
    private static Layout findHeader(String beginning) {
        Layout best = null;
        for (char separator : SEPARATORS) {
            for (CsvRecord record :
                    records(beginning, separator).stream().limit(ROWS_SEARCHED).toList()) {
                List<String> cells = trimmed(record);
                if (FirmHeader.namesANumber(cells)
                        && (best == null || FirmHeader.knownIn(cells) > FirmHeader.knownIn(best.titles()))) {
                    best = new Layout(separator, record.getStartingLineNumber(), cells);
                }
            }
        }
        if (best == null
                && beginning.chars().filter(character -> character == '"').count() % 2 == 1) {
            throw new InvalidInputException(
                    "",
                    "A quote in the table is never closed, and may hide the header row. Close the quote, or remove it.");
        }
        if (best == null) {
            throw new InvalidInputException(
                    "",
                    "The table has no header row. Begin it with the names of its columns: name, "
                            + String.join(", ", Firm.FIELDS) + ", parted by commas, semicolons or tabs.");
        }
        return best;
    }

    private static CsvReader<CsvRecord> records(String text, char separator) {
        // Only the lenient parser reads a quoted cell after a space; it is slower, so it is used only where needed.
        boolean hasPaddedQuotes =
                text.contains(separator + " \"") || text.contains("\" " + separator) || text.contains("\n \"");
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(!hasPaddedQuotes)
                .trimWhitespacesAroundQuotes(hasPaddedQuotes)
                .ofCsvRecord(text);
    }

    private static List<String> trimmed(CsvRecord record) {
        String[] cells = new String[record.getFieldCount()];
        Arrays.setAll(cells, i -> Csv.trim(record.getField(i)));
        return Arrays.asList(cells);
    }

    private record Layout(char separator, long row, List<String> titles) {}
}
