package bfplab.io.table;

import bfplab.market.Firm;
import bfplab.problem.InvalidInputException;
import bfplab.support.Spelling;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The header row of a firm table.
 *
 * @param columns for each known field, its column from 0
 */
record FirmHeader(List<String> titles, Map<String, Integer> columns) {
    static final String NAME = "name";

    private static final Map<String, List<String>> SPELLINGS = Map.of(
            NAME,
            List.of("name", "firm", "firms", "firmname", "company", "companyname", "producer", "label"),
            "slope",
            List.of("slope", "alpha", "α", "alphai", "αi", "costslope", "mcslope", "marginalcostslope"),
            "intercept",
            List.of("intercept", "beta", "β", "betai", "βi", "costintercept", "mcintercept", "marginalcostintercept"),
            "power",
            List.of("power", "exponent", "costpower"),
            "lower",
            List.of("lower", "min", "minimum", "lowerbound", "lowerlimit", "lb", "minoutput", "minimumoutput"),
            "upper",
            List.of(
                    "upper",
                    "max",
                    "maximum",
                    "capacity",
                    "upperbound",
                    "upperlimit",
                    "ub",
                    "maxoutput",
                    "maximumoutput",
                    "maxcapacity"));

    /** How many of the cells name a field. */
    static long knownIn(List<String> cells) {
        return cells.stream().map(FirmHeader::field).flatMap(Optional::stream).count();
    }

    static boolean namesANumber(List<String> cells) {
        return cells.stream().map(FirmHeader::field).flatMap(Optional::stream).anyMatch(Firm.FIELDS::contains);
    }

    static FirmHeader of(List<String> titles, long row) {
        Map<String, Integer> columns = new HashMap<>();
        for (int column = 0; column < titles.size(); column++) {
            Optional<String> field = field(titles.get(column));
            Integer earlier = field.isPresent() ? columns.put(field.get(), column) : null;
            if (earlier != null) {
                throw new InvalidInputException(
                        "",
                        "Row " + row + ", columns " + (earlier + 1) + " and " + (column + 1) + ": “"
                                + titles.get(earlier) + "” and “" + titles.get(column) + "” both mean "
                                + field.orElseThrow() + ". Remove or rename one.");
            }
        }
        return new FirmHeader(titles, columns);
    }

    /** The titles of the columns that are passed over. */
    List<String> ignored() {
        return titles.stream()
                .filter(title -> !title.isEmpty() && field(title).isEmpty() && !FirmsCsv.RESULTS.contains(title))
                .map(Spelling::shortened)
                .toList();
    }

    /** The cell of a field, or an empty one if the table has no such column. */
    String cell(List<String> cells, String field) {
        Integer column = columns.get(field);
        return column == null || column >= cells.size() ? "" : cells.get(column);
    }

    String place(long row, String field) {
        Integer column = columns.get(field);
        return "Row " + row + (column == null ? "" : ", column " + (column + 1)) + " (" + field + ")";
    }

    /** Letter case, spacing, punctuation and a unit in brackets make no difference. */
    private static Optional<String> field(String title) {
        String bare = Normalizer.normalize(title, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[(\\[].*[)\\]]|[^\\p{L}\\d]", "");
        return SPELLINGS.entrySet().stream()
                .filter(entry -> entry.getValue().contains(bare))
                .map(Map.Entry::getKey)
                .findAny();
    }
}
