package bfplab.io;

/** The window's tabs, as lessons and the settings file name them. */
public enum WindowPage {
    CONVERGENCE,
    GEOMETRY,
    DIAGRAM,
    /** The solution, which files name after its first use. */
    MARKET,
    COMPARE,
    SWEEP,
    TABLES
}
