package bfplab.io.workbook;

/** What a workbook's cell holds, by its type and its format. */
public enum CellKind {
    TEXT,
    NUMBER,
    /** A number that is shown as a date or a time. */
    DATE,
    /** A number that is shown as a percentage. */
    PERCENT,
    /** A formula whose value is not in the file. */
    UNCALCULATED
}
