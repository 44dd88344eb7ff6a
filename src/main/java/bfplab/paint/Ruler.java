package bfplab.paint;

/** Measures text as a surface would draw it. */
public interface Ruler {
    /** At a size of 1. */
    double width(String text, Face face);
}
