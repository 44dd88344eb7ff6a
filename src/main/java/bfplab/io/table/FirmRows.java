package bfplab.io.table;

import bfplab.market.Firms;
import bfplab.market.Producer;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.problem.Require;
import bfplab.problem.Vectors;
import bfplab.support.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the rows under a header into firms, refusing whatever could be misread. */
final class FirmRows {
    private static final Set<String> UNBOUNDED = Set.of("inf", "+inf", "infinity", "∞", "unbounded", "unlimited");

    private static final Pattern NUMBER = Pattern.compile("[\\h\"]*[-+−]?[.,]?\\d[\\d.,eE+\\-\\h]*\"?");

    private static final int MOST_WARNINGS = 5;
    private static final Pattern SUBTOTAL = Pattern.compile("(?i)(sub-?)?totals? .*|.* (sub-?)?totals?");
    private static final Pattern UNIT = Pattern.compile(
            "(?iu)[(\\[].*[)\\]]|\\D*([$€£¥%]|\\p{L}\\h?/\\h?\\p{L}{2}).*|(in )?([kmg]wh?|t|kt|mt|kg|tonnes|tons|units|eur|usd|gbp|p\\.?u\\.?)");

    private final FirmHeader header;
    private final char separator;
    private final CellNumbers numbers;
    private final List<Row> rows = new ArrayList<>();
    private final List<Doubt> doubts = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private final List<Integer> numberColumns;
    private final List<Integer> costColumns;
    private final int lastColumn;
    private final Set<Integer> unheaded = new TreeSet<>();

    /** The values are those of the number columns, with NaN for an empty cell. */
    private record Row(long line, String name, double[] values) {}

    /** A cell such as 1,234, which waits until the table's decimal mark is known. */
    private record Doubt(Row row, int slot, String cell) {}

    FirmRows(FirmHeader header, char separator) {
        this.header = header;
        this.separator = separator;
        this.numbers = new CellNumbers(separator);
        numberColumns = header.numberColumns();
        costColumns = Stream.of("intercept", "slope")
                .flatMap(field -> header.columns(field).stream())
                .toList();
        lastColumn = header.lastColumn();
        if (!header.ignored().isEmpty()) {
            warnings.add("These columns were ignored: " + String.join(", ", header.ignored()) + ".");
        }
    }

    static boolean looksLikeANumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    private static String cell(List<String> cells, int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Under the header, a row with no number in it and a unit in a number's place. */
    private boolean holdsUnits(List<String> cells) {
        return rows.isEmpty()
                && cells.stream().noneMatch(FirmRows::looksLikeANumber)
                && numberColumns.stream()
                        .anyMatch(column -> UNIT.matcher(cell(cells, column)).matches());
    }

    void add(long line, List<String> cells) {

        int filled = (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
        if (filled == 0 || cells.equals(header.titles()) || holdsUnits(cells)) {
            return;
        }
        String name = header.columns(Heading.NAME).isEmpty()
                ? ""
                : cell(cells, header.columns(Heading.NAME).get(0));
        String label = !name.isEmpty()
                ? name
                : cells.stream().filter(Csv::isSummaryLabel).findFirst().orElseGet(() -> String.join("", cells));
        if (Csv.isSummaryLabel(label)) {
            warnings.add("Row " + line + " (“" + label
                    + "”) was skipped: it sums up the others, and is not a firm. Rename it if it is one.");
            return;
        }
        if (!numberColumns.isEmpty()
                && numberColumns.stream().allMatch(column -> cell(cells, column).isEmpty())) {
            throw new InvalidInputException(
                    "",
                    "Row " + line + " has no numbers, only “" + Spelling.shortened(label)
                            + "”. Remove it if it is a note, or fill in a number if it is a firm.");
        }
        checkWidth(line, cells);
        Row row = new Row(line, Csv.unguarded(name), Vectors.filled(numberColumns.size(), Double.NaN));
        for (int slot = 0; slot < numberColumns.size(); slot++) {
            read(row, slot, cell(cells, numberColumns.get(slot)));
        }
        if (rows.size() == Firms.MAX_COUNT) {
            throw new InvalidInputException(
                    "", "Row " + line + " is past the limit of " + Numbers.count(Firms.MAX_COUNT) + " firms.");
        }
        rows.add(row);
        if (!costColumns.isEmpty()
                && warnings.size() < MOST_WARNINGS
                && costColumns.stream().allMatch(column -> cell(cells, column).isEmpty())) {
            warnings.add("Row " + line + " has no cost, and produces for free.");
        }
        if (name.indexOf(' ') > 0
                && warnings.size() < MOST_WARNINGS
                && SUBTOTAL.matcher(name).matches()
                && !header.titles().containsAll(FirmsCsv.RESULTS)) {
            warnings.add("Row " + line + " (“" + Spelling.shortened(name)
                    + "”) was read as a firm. Remove it if it is a subtotal.");
        }
    }

    /**
     * A quote that is not closed takes the rows after it into its cell. A note may run over several lines too, but its
     * lines do not read as firms.
     *
     * @param expected how many firms the record should hold
     */
    void refuseSwallowedRows(long line, List<String> cells, int expected) {
        for (int column = 0; column < cells.size(); column++) {
            String cell = cells.get(column);
            if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
                    && String.join(String.valueOf(separator), cells)
                                    .lines()
                                    .filter(this::readsAsFirm)
                                    .count()
                            > expected) {
                throw new InvalidInputException(
                        "",
                        "Row " + line + ", column " + (column + 1)
                                + ": a quote opens here and runs on over the next rows. Close the quote, or remove it.");
            }
        }
    }

    private boolean readsAsFirm(String line) {
        List<String> cells = List.of(line.split(Pattern.quote(String.valueOf(separator)), -1));
        // A quoted separator in a swallowed row shifts its cells, so in a row that is wide enough any number will do.
        Stream<String> candidates = cells.size() >= header.titles().size()
                ? cells.stream()
                : numberColumns.stream().map(column -> cell(cells, column));
        // Our own export has no short rows, and may have any name.
        int narrowest =
                Math.min(header.titles().size(), header.titles().containsAll(FirmsCsv.RESULTS) ? Integer.MAX_VALUE : 2);
        return cells.size() >= narrowest && candidates.anyMatch(NUMBER.asMatchPredicate());
    }

    /** Cells beyond the header mean that the row has slipped, as when a decimal comma is not quoted; too few, that it is cut. */
    private void checkWidth(long line, List<String> cells) {
        int width = header.titles().size();
        while (width > 0 && header.titles().get(width - 1).isEmpty()) {
            width--;
        }
        for (int column = 0; column < Math.min(width, cells.size()); column++) {
            if (header.titles().get(column).isEmpty()
                    && !numberColumns.contains(column)
                    && looksLikeANumber(cells.get(column))) {
                unheaded.add(column + 1);
            }
        }
        if (cells.size() <= lastColumn) {
            throw new InvalidInputException(
                    "",
                    "Row " + line + " has " + cells.size() + " cells, but the header has " + width
                            + ". Add the missing ones; an empty cell takes the default.");
        }

        for (int column = width; column < cells.size(); column++) {
            if (!cells.get(column).isEmpty()) {
                throw new InvalidInputException(
                        "",
                        "Row " + line + ", column " + (column + 1) + ": “" + Spelling.shortened(cells.get(column))
                                + "” has no heading. Give the column one, or put quotes around a cell that holds the separator.");
            }
        }
    }

    private void read(Row row, int slot, String cell) {
        int column = numberColumns.get(slot);
        if (cell.isEmpty()
                || (UNBOUNDED.contains(cell.toLowerCase(Locale.ROOT))
                        && header.field(column).equals("upper"))) {
            return;
        }
        try {
            numbers.read(cell)
                    .ifPresentOrElse(value -> row.values()[slot] = value, () -> doubts.add(new Doubt(row, slot, cell)));
        } catch (InvalidInputException fault) {
            throw placed(header.place(row.line(), column), fault);
        }
    }

    FirmTable finish(List<String> fileWarnings) {
        for (Doubt doubt : doubts) {
            try {
                doubt.row().values()[doubt.slot()] = numbers.settle(doubt.cell());
            } catch (InvalidInputException fault) {
                throw placed(header.place(doubt.row().line(), numberColumns.get(doubt.slot())), fault);
            }
        }
        if (rows.isEmpty()) {
            throw new InvalidInputException("", "The table has a header but no firms. Add a row for each firm.");
        }
        refuseUnlabelledTotals();
        Firms.Builder firms = new Firms.Builder();
        for (Row row : rows) {
            try {
                firms.add(Producer.of(row.name(), fields(row)));
            } catch (InvalidInputException fault) {
                throw placed(header.place(row.line(), fault.key()), fault);
            }
        }
        unheaded.forEach(column -> warnings.add("Column " + column + " has numbers but no heading, and was ignored."));
        warnings.addAll(fileWarnings);
        return new FirmTable(firms.build(), List.copyOf(warnings));
    }

    /** An empty cell takes the default, unless others in its expression are filled. */
    private double[] fields(Row row) {
        double[] fields = Producer.DEFAULT.numbers();
        for (int field = 0; field < fields.length; field++) {
            String key = Producer.FIELDS.get(field);
            ColumnRule rule = header.rules().get(key);
            if (rule == null) {
                continue;
            }
            double[] cells = new double[rule.columns().size()];
            int empty = 0;
            for (int i = 0; i < cells.length; i++) {
                cells[i] = row.values()[numberColumns.indexOf(rule.columns().get(i))];
                empty += Double.isNaN(cells[i]) ? 1 : 0;
            }
            if (empty == 0) {
                fields[field] = Require.finite(key, rule.formula().applyAsDouble(cells));
            } else if (empty < cells.length) {
                throw new InvalidInputException(key, "A cell that its expression needs is empty. Fill it in.");
            }
        }
        return fields;
    }

    /** A last row that is the sum of the others in every column that it fills is far more often a total than a firm. */
    private void refuseUnlabelledTotals() {
        Row last = rows.get(rows.size() - 1);
        int[] filled = IntStream.range(0, numberColumns.size())
                .filter(slot -> !Double.isNaN(last.values()[slot])
                        && last.values()[slot] != Producer.DEFAULT.number(header.field(numberColumns.get(slot))))
                .toArray();
        boolean lostItsName = last.name().isEmpty() && !rows.get(0).name().isEmpty();
        boolean sums = rows.size() > 2
                && filled.length >= (lostItsName ? 1 : 3)
                && Arrays.stream(filled).allMatch(field -> {
                    double sum = rows.subList(0, rows.size() - 1).stream()
                            .mapToDouble(row -> row.values()[field])
                            .filter(value -> !Double.isNaN(value))
                            .sum();
                    return Math.abs(sum - last.values()[field]) <= 1e-9 * Math.abs(last.values()[field]);
                });
        if (sums && !header.titles().containsAll(FirmsCsv.RESULTS)) {
            throw new InvalidInputException(
                    "",
                    header.place(last.line(), numberColumns.get(filled[0]))
                            + ": this row is the total of those above it. Remove it, or move it up if it is a firm.");
        }
    }

    private static InvalidInputException placed(String place, InvalidInputException fault) {
        return new InvalidInputException("", place + ": " + fault.reason(), fault);
    }
}
