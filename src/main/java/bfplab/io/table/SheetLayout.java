package bfplab.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** How a table's cells are parted, and which row is its header. */
record SheetLayout(char separator, long row, List<String> titles) {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int ROWS_SEARCHED = 60;
    private static final int CHARACTERS_SEARCHED = 1 << 16;

    /** Titles and notes above the header name fewer fields, and fill fewer cells. */
    static final Comparator<SheetLayout> LIKELIHOOD = Comparator.comparingLong(SheetLayout::known)
            .thenComparingLong(layout -> layout.known() > 0
                    ? 0
                    : layout.titles.stream().filter(title -> !title.isEmpty()).count());

    /** A row of words that we don't know is a header too, if numbers stand under it. */
    static Optional<SheetLayout> find(String text) {
        String beginning = text.substring(0, Math.min(text.length(), CHARACTERS_SEARCHED));
        List<SheetLayout> candidates = new ArrayList<>();
        for (char separator : SEPARATORS) {
            List<SheetLayout> rows = Csv.records(beginning, separator).stream()
                    .limit(ROWS_SEARCHED)
                    .map(record -> new SheetLayout(separator, record.getStartingLineNumber(), Csv.trimmed(record)))
                    .toList();
            int firstNumbers = IntStream.range(0, rows.size())
                    .filter(i -> rows.get(i).titles().stream().anyMatch(RowShape::looksLikeANumber))
                    .findFirst()
                    .orElse(0);
            IntStream.range(0, rows.size())
                    .filter(i -> i < firstNumbers || rows.get(i).known() > 0)
                    .forEach(i -> candidates.add(rows.get(i)));
        }
        return candidates.stream().max(SheetLayout.LIKELIHOOD);
    }

    private long known() {
        List<Heading> headings =
                titles.stream().map(Heading::of).flatMap(Optional::stream).toList();
        return headings.stream().anyMatch(Heading::isNumber) ? headings.size() : 0;
    }
}
