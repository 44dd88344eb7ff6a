package bfplab.io;

import bfplab.scenario.DocumentReader;

/** The window's tabs, as lessons and the settings file name them. */
public enum WindowPage {
    CONVERGENCE,
    GEOMETRY,
    DIAGRAM,
    SOLUTION,
    COMPARE,
    SWEEP,
    TABLES;

    /** Files call the Solution tab "market", after its first use. */
    public String fileName() {
        return this == SOLUTION ? "market" : DocumentReader.nameOf(this);
    }
}
