package bfplab.io.firms;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a table's cells are separated, and which row is its header. */
record SheetLayout(char separator, long row, List<String> titles) {

    private static final int ROWS_SEARCHED = 60;

    /** Titles and notes above the header name fewer fields, and fill fewer cells. */
    static final Comparator<SheetLayout> LIKELIHOOD = Comparator.comparingLong(SheetLayout::known)
            .thenComparingLong(layout -> layout.known() > 0
                    ? 0
                    : layout.titles.stream().filter(title -> !title.isEmpty()).count());

    /** A row of words that we don't know is a header too, if numbers stand under it. */
    static Optional<SheetLayout> find(char separator, Stream<TableRow> table) {
        List<SheetLayout> rows = table.limit(ROWS_SEARCHED)
                .map(row -> new SheetLayout(separator, row.line(), row.cells()))
                .toList();
        int firstNumbers = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).titles().stream().anyMatch(RowShape::looksLikeANumber))
                .findFirst()
                .orElse(0);
        return IntStream.range(0, rows.size())
                .filter(i -> i < firstNumbers || rows.get(i).known() > 0)
                .mapToObj(rows::get)
                .max(LIKELIHOOD);
    }

    private long known() {
        List<Heading> headings =
                titles.stream().map(Heading::of).flatMap(Optional::stream).toList();
        return headings.stream().anyMatch(Heading::isNumber) ? headings.size() : 0;
    }
}
