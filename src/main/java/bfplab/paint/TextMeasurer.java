package bfplab.paint;

/** Measures text as a surface would draw it. */
public interface TextMeasurer {
    /** At a size of 1. */
    double width(String text, FontFace face);
}
