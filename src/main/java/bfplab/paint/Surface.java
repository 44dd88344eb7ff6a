package bfplab.paint;

/** All that the painters need of a canvas or a page. Lengths are in pixels, and y runs down. */
public interface Surface {
    TextMeasurer measurer();

    /** For strokes, fills and text alike. */
    void colour(int argb);

    void line(double width, double... dashes);

    /** A point of NaN lifts the pen. */
    void stroke(double[] x, double[] y);

    void fill(double[] x, double[] y);

    void fillRect(double x, double y, double width, double height);

    void circle(double x, double y, double radius, boolean isFilled);

    /** From its left end, on the baseline. */
    void text(String text, FontFace face, double size, double x, double y);

    /** Draws with the frame's corner as the origin, and cuts off what is more than a margin outside it. */
    void within(Frame frame, double margin, Runnable drawing);

    /** Draws with this point as the origin, and x running up. */
    void turned(double x, double y, Runnable drawing);

    default void strokeLine(double fromX, double fromY, double toX, double toY) {
        stroke(new double[] {fromX, toX}, new double[] {fromY, toY});
    }
}
