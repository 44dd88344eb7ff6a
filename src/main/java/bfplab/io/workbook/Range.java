package bfplab.io.workbook;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A rectangle of cells. Rows count from 1 and columns from 0. */
public record Range(int firstRow, int firstColumn, int lastRow, int lastColumn) {
    private static final Pattern CELL = Pattern.compile("\\$?([A-Z]{1,3})\\$?(\\d{1,7})");
    private static final int LETTERS = 26;

    /** Reads a text such as {@code B2} or {@code B2:C5}. */
    static Range parse(String text) {
        String[] corners = text.split(":", -1);
        Matcher first = CELL.matcher(corners[0]);
        Matcher last = CELL.matcher(corners[corners.length - 1]);
        if (!first.matches() || !last.matches()) {
            throw new IllegalArgumentException("not a range: " + text);
        }
        return new Range(
                Integer.parseInt(first.group(2)),
                column(first.group(1)),
                Integer.parseInt(last.group(2)),
                column(last.group(1)));
    }

    private static int column(String letters) {
        return letters.chars().reduce(0, (sum, letter) -> LETTERS * sum + letter - 'A' + 1) - 1;
    }

    private static String letters(int column) {
        return (column < LETTERS ? "" : letters(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }

    /** As a spreadsheet names it. */
    public String name() {
        return letters(firstColumn) + firstRow + ":" + letters(lastColumn) + lastRow;
    }
}
