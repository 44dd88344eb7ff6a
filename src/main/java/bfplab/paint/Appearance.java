package bfplab.paint;

import bfplab.plot.Ink;
import bfplab.plot.Pen;

/**
 * The colours and sizes of a chart. A colour is ARGB.
 *
 * @param fontSize in pixels; every other length follows it
 */
public record Appearance(boolean dark, double fontSize, Medium medium) {
    public static final Appearance SCREEN = new Appearance(false, 12, Medium.SCREEN);

    public enum Medium {
        SCREEN,
        /** Thicker lines and darker greys. */
        PROJECTOR,
        SLIDE,
        /** Fine lines, one size of type, and no room to spare. */
        PRINT
    }

    /** Pixels for each pixel of the usual look. */
    public double scale() {
        return fontSize / SCREEN.fontSize;
    }

    /** Large text is made smaller in a small chart, or it would leave no room for the data. */
    public Appearance within(double width, double height) {
        return new Appearance(
                dark,
                Math.min(fontSize, Math.max(SCREEN.fontSize, Math.floor(Math.min(width / 24, height / 16)))),
                medium);
    }

    /** Whether the chart is in the window, where it changes under the reader's hand. */
    boolean isLive() {
        return medium == Medium.SCREEN || medium == Medium.PROJECTOR;
    }

    double smallSize() {
        return medium == Medium.PRINT ? fontSize : 0.92 * fontSize;
    }

    double lineWidth(Pen pen) {
        return pen.weight() * scale() * (medium == Medium.PROJECTOR ? 2.6 : medium == Medium.PRINT ? 1.7 : 2);
    }

    double hairline() {
        return Math.max(1, Math.round(0.8 * scale()));
    }

    public int colour(Ink ink) {
        return tint(ink, 1);
    }

    int tint(Ink ink, double opacity) {
        boolean isDarkened = medium == Medium.PROJECTOR && ink == Ink.GREY;
        return (int) Math.round(255 * Math.min(1, opacity * (isDarkened ? 0.8 : 1))) << 24
                | (isDarkened ? Ink.TEXT : ink).rgb(dark);
    }

    public int background() {
        return dark ? 0xFF0D1117 : 0xFFFFFFFF;
    }
}
