package bfplab.io.firms;

import bfplab.market.Firms;
import bfplab.scenario.Document;
import bfplab.scenario.problems.market.CournotKind;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Firms read from a CSV file, a workbook or pasted cells, with what was passed over on the way. */
public record FirmTable(Firms firms, List<String> warnings) {
    public static FirmTable read(Path file) {
        return read(file, Map.of());
    }

    /**
     * Reads a table whose headings are not enough.
     *
     * @param columns a firm's key to an expression of columns, such as {@code 2*[Heat Rate]}
     */
    public static FirmTable read(Path file, Map<String, String> columns) {
        return FirmSheet.read(file).firms(columns);
    }

    /** A fault names its row, its column and its cause. */
    public static FirmTable parse(String text) {
        return FirmSheet.parse(text).firms(Map.of());
    }

    /** The scenario with these firms in place of its own. */
    public Document putInto(Document scenario) {
        return CournotKind.withFirms(scenario, firms);
    }
}
