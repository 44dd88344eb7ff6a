package bfplab.io.firms;

import bfplab.io.table.Csv;
import bfplab.io.workbook.Cell;
import bfplab.io.workbook.Range;
import bfplab.io.workbook.Sheet;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table on a sheet of a workbook. Hidden rows are not part of it, since its user does not see them. */
record SheetSource(Sheet sheet, SheetLayout layout) implements TableSource {
    private static final int MOST_NAMED = 5;

    /** No separator settles the decimal mark of a number that a sheet holds as text. */
    private static final char NO_SEPARATOR = '\t';

    /** Empty if the sheet has no header. */
    static Optional<SheetSource> of(Sheet sheet) {
        return SheetLayout.find(NO_SEPARATOR, rowsAfter(sheet, 0, 0))
                .or(() -> SheetLayout.find(
                        NO_SEPARATOR, sheet.rows().entrySet().stream().map(row -> tableRow(row, 0))))
                .map(layout -> new SheetSource(sheet, layout));
    }

    /** Each has at least the given width, since a sheet has no rows that are cut short. */
    private static Stream<TableRow> rowsAfter(Sheet sheet, long line, int width) {
        return sheet.rows().tailMap((int) line, false).entrySet().stream()
                .filter(row -> !sheet.hiddenRows().contains(row.getKey()))
                .map(row -> tableRow(row, width));
    }

    private static TableRow tableRow(Map.Entry<Integer, List<Cell>> row, int width) {
        List<Cell> cells = row.getValue();
        return new TableRow(
                row.getKey(),
                IntStream.range(0, Math.max(width, cells.size()))
                        .mapToObj(i -> i < cells.size() ? Csv.trim(cells.get(i).text()) : "")
                        .toList(),
                cells.stream().map(Cell::kind).toList());
    }

    @Override
    public Optional<List<String>> rowUnderHeader() {
        return Optional.ofNullable(sheet.rows().higherEntry((int) layout.row()))
                .map(row -> tableRow(row, 0).cells());
    }

    @Override
    public List<TableRow> firstRows(int count) {
        return rowsAfter(sheet, layout.row(), 0).limit(count).toList();
    }

    @Override
    public List<String> read(FirmHeader header, RowShape shape, Consumer<TableRow> rows) {
        List<Integer> used = header.numberColumns();
        List<Range> merged = sheet.merged().stream()
                .filter(range -> range.firstRow() > layout.row()
                        && used.stream()
                                .anyMatch(column -> column >= range.firstColumn() && column <= range.lastColumn()))
                .toList();
        merged.stream()
                .filter(range -> holdsANumber(range)
                        && IntStream.rangeClosed(range.firstColumn() + 1, range.lastColumn())
                                .anyMatch(column -> used.contains(column)
                                        || !RowShape.cell(header.titles(), column)
                                                .isEmpty()))
                .findFirst()
                .ifPresent(range -> {
                    throw new InvalidInputException(
                            "",
                            "The cells " + range.name()
                                    + " are merged across columns, so it is not clear which column their number belongs to. Unmerge them.");
                });
        used.forEach(column -> refuseMixedUnits(header, column));
        List<BitSet> continued = Stream.concat(header.columns(Heading.NAME).stream(), used.stream())
                .map(this::continuedRows)
                .toList();
        // A firm that is drawn several rows tall is one firm.
        IntPredicate isSameFirm = row -> continued.stream().allMatch(column -> column.get(row));
        rowsAfter(sheet, layout.row(), header.lastColumn() + 1)
                .filter(row -> continued.isEmpty() || !isSameFirm.test((int) row.line()))
                .forEach(rows);
        return Stream.of(
                        listed(
                                "These hidden rows were left out: ",
                                sheet.rows().tailMap((int) layout.row(), false).keySet().stream()
                                        .filter(sheet.hiddenRows()::contains)
                                        .map(String::valueOf),
                                " Unhide them if they are firms."),
                        listed(
                                "These columns are hidden, but were read: ",
                                used.stream()
                                        .filter(sheet.hiddenColumns()::get)
                                        .map(column -> header.titles().get(column)),
                                ""),
                        listed(
                                "These cells are merged: ",
                                merged.stream()
                                        .filter(range -> holdsANumber(range)
                                                && !IntStream.rangeClosed(range.firstRow() + 1, range.lastRow())
                                                        .allMatch(isSameFirm))
                                        .map(Range::name),
                                " Each firm in them got the full value. If the firms share the value, give each firm its own part."))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The rows in which a column's cell is merged with the one above it. */
    private BitSet continuedRows(int column) {
        BitSet rows = new BitSet();
        sheet.merged().stream()
                .filter(range -> range.firstColumn() == column)
                .forEach(range -> rows.set(range.firstRow() + 1, range.lastRow() + 1));
        return rows;
    }

    /** A cell's format may show a currency or a unit that its number does not hold. */
    private void refuseMixedUnits(FirmHeader header, int column) {
        String first = "";
        for (Map.Entry<Integer, List<Cell>> row :
                sheet.rows().tailMap((int) layout.row(), false).entrySet()) {
            boolean isShown =
                    column < row.getValue().size() && !sheet.hiddenRows().contains(row.getKey());
            String unit = isShown ? row.getValue().get(column).unit() : "";
            if (!first.isEmpty() && !unit.isEmpty() && !unit.equals(first)) {
                throw new InvalidInputException(
                        "",
                        header.place(row.getKey(), column) + ": This cell is shown in " + unit
                                + ", but an earlier cell is in " + first + ". Give the whole column in one unit.");
            }
            first = first.isEmpty() ? unit : first;
        }
    }

    private boolean holdsANumber(Range range) {
        List<Cell> cells = sheet.rows().getOrDefault(range.firstRow(), List.of());
        return range.firstColumn() < cells.size()
                && RowShape.looksLikeANumber(cells.get(range.firstColumn()).text());
    }

    private static Optional<String> listed(String before, Stream<String> items, String after) {
        List<String> all = items.toList();
        String rest = all.size() > MOST_NAMED ? " and " + Numbers.count(all.size() - MOST_NAMED) + " more" : "";
        return all.isEmpty()
                ? Optional.empty()
                : Optional.of(before + String.join(", ", all.subList(0, Math.min(MOST_NAMED, all.size()))) + rest + "."
                        + after);
    }
}
