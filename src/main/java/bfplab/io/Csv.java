package bfplab.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;

/** CSV output: numbers at full precision, and text that no spreadsheet takes for a formula. */
final class Csv {
    /** What a spreadsheet would evaluate, or reading would trim, after any apostrophes that already guard it. */
    private static final Pattern NEEDS_GUARD = Pattern.compile("(?s)'*[=+\\-@\\s\\h].*");

    private final CsvWriter writer;

    Csv(Writer out) {
        writer = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .build(out);
    }

    void row(List<String> cells) {
        writer.writeRecord(cells);
    }

    /** Empty where there is no finite value. */
    static String number(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    static String text(String text) {
        return NEEDS_GUARD.matcher(text).matches() ? "'" + text : text;
    }

    /** Undoes {@link #text}. */
    static String unguarded(String cell) {
        return cell.startsWith("'") && NEEDS_GUARD.matcher(cell).matches() ? cell.substring(1) : cell;
    }
}
