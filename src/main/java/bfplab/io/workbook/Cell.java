package bfplab.io.workbook;

/**
 * A cell that has something in it.
 *
 * @param text a number is written exactly, with a decimal point; a date as year-month-day
 * @param unit the currency or unit that a number's format shows beside it, or empty
 */
public record Cell(CellKind kind, String text, String unit) {
    public static final Cell EMPTY = new Cell(CellKind.TEXT, "");

    Cell(CellKind kind, String text) {
        this(kind, text, "");
    }
}
