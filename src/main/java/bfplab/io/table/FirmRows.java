package bfplab.io.table;

import bfplab.market.Firm;
import bfplab.market.Firms;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.support.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the rows under a header into firms, refusing whatever could be misread. */
final class FirmRows {
    private static final Set<String> UNBOUNDED = Set.of("inf", "+inf", "infinity", "∞", "unbounded", "unlimited");

    private static final Pattern NUMBER = Pattern.compile("[\\h\"]*[-+−]?[.,]?\\d[\\d.,eE+\\-\\h]*\"?");

    private final FirmHeader header;
    private final char separator;
    private final CellNumbers numbers;
    private final List<Row> rows = new ArrayList<>();
    private final List<Doubt> doubts = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private record Row(long line, String name, double[] values) {}

    /** A cell such as 1,234, which waits until the table's decimal mark is known. */
    private record Doubt(Row row, int field, String cell) {}

    FirmRows(FirmHeader header, char separator) {
        this.header = header;
        this.separator = separator;
        this.numbers = new CellNumbers(separator);
        if (!header.ignored().isEmpty()) {
            warnings.add("These columns were ignored: " + String.join(", ", header.ignored()) + ".");
        }
    }

    void add(long line, List<String> cells) {

        int filled = (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
        if (filled == 0 || cells.equals(header.titles())) {
            return;
        }
        String name = header.cell(cells, FirmHeader.NAME);
        String label = !name.isEmpty()
                ? name
                : cells.stream().filter(Csv::isSummaryLabel).findFirst().orElseGet(() -> String.join("", cells));
        if (Csv.isSummaryLabel(label)) {
            warnings.add("Row " + line + " (“" + label
                    + "”) was skipped: it sums up the others, and is not a firm. Rename it if it is one.");
            return;
        }
        if (Firm.FIELDS.stream().allMatch(field -> header.cell(cells, field).isEmpty())) {
            throw new InvalidInputException(
                    "",
                    "Row " + line + " has no numbers, only “" + Spelling.shortened(label)
                            + "”. Remove it if it is a note, or fill in a number if it is a firm.");
        }
        checkWidth(line, cells);
        Row row = new Row(line, Csv.unguarded(name), Firm.DEFAULT.numbers());
        for (int field = 0; field < Firm.FIELDS.size(); field++) {
            read(row, field, header.cell(cells, Firm.FIELDS.get(field)));
        }
        if (rows.size() == Firms.MAX_COUNT) {
            throw new InvalidInputException(
                    "", "Row " + line + " is past the limit of " + Numbers.count(Firms.MAX_COUNT) + " firms.");
        }
        rows.add(row);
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
                : Firm.FIELDS.stream().map(field -> header.cell(cells, field));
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
        if (cells.size() <= Collections.max(header.columns().values())) {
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

    private void read(Row row, int field, String cell) {
        String key = Firm.FIELDS.get(field);
        if (cell.isEmpty() || (key.equals("upper") && UNBOUNDED.contains(cell.toLowerCase(Locale.ROOT)))) {
            return;
        }
        try {
            numbers.read(cell)
                    .ifPresentOrElse(
                            value -> row.values()[field] = value, () -> doubts.add(new Doubt(row, field, cell)));
        } catch (InvalidInputException fault) {
            throw placed(row, key, fault);
        }
    }

    FirmTable finish() {
        for (Doubt doubt : doubts) {
            try {
                doubt.row().values()[doubt.field()] = numbers.settle(doubt.cell());
            } catch (InvalidInputException fault) {
                throw placed(doubt.row(), Firm.FIELDS.get(doubt.field()), fault);
            }
        }
        if (rows.isEmpty()) {
            throw new InvalidInputException("", "The table has a header but no firms. Add a row for each firm.");
        }
        refuseUnlabelledTotals();
        Firms.Builder firms = new Firms.Builder();
        for (Row row : rows) {
            try {
                firms.add(Firm.of(row.name(), row.values()));
            } catch (InvalidInputException fault) {
                throw placed(row, fault.key(), fault);
            }
        }
        return new FirmTable(firms.build(), List.copyOf(warnings));
    }

    /** A last row that is the sum of the others in every column that it fills is far more often a total than a firm. */
    private void refuseUnlabelledTotals() {
        Row last = rows.get(rows.size() - 1);
        double[] defaults = Firm.DEFAULT.numbers();
        int[] filled = IntStream.range(0, defaults.length)
                .filter(field -> last.values()[field] != defaults[field])
                .toArray();
        boolean lostItsName = last.name().isEmpty() && !rows.get(0).name().isEmpty();
        boolean sums = rows.size() > 2
                && filled.length >= (lostItsName ? 1 : 3)
                && Arrays.stream(filled).allMatch(field -> {
                    double sum = rows.subList(0, rows.size() - 1).stream()
                            .mapToDouble(row -> row.values()[field])
                            .sum();
                    return Math.abs(sum - last.values()[field]) <= 1e-9 * Math.abs(last.values()[field]);
                });
        if (sums && !header.titles().containsAll(FirmsCsv.RESULTS)) {
            throw new InvalidInputException(
                    "",
                    header.place(last.line(), Firm.FIELDS.get(filled[0]))
                            + ": this row is the total of those above it. Remove it, or move it up if it is a firm.");
        }
    }

    private InvalidInputException placed(Row row, String field, InvalidInputException fault) {
        return new InvalidInputException("", header.place(row.line(), field) + ": " + fault.reason(), fault);
    }
}
