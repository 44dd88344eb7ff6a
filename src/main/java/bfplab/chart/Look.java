package bfplab.chart;

import bfplab.plot.Ink;
import bfplab.plot.Pen;
import javafx.scene.paint.Color;

/**
 * The colours and sizes of a chart.
 *
 * @param fontSize in pixels; every other length follows it
 * @param bold thicker lines and darker greys, for a projector
 */
public record Look(boolean dark, double fontSize, boolean bold) {
    public static final Look SCREEN = new Look(false, 12, false);

    /** Pixels for each pixel of the usual look. */
    double scale() {
        return fontSize / SCREEN.fontSize;
    }

    double lineWidth(Pen pen) {
        return pen.weight() * scale() * (bold ? 2.6 : 2);
    }

    public Color colour(Ink ink) {
        int rgb = (bold && ink == Ink.GREY ? Ink.TEXT : ink).rgb(dark);
        return Color.rgb(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF, bold && ink == Ink.GREY ? 0.8 : 1);
    }

    Color tint(Ink ink, double opacity) {
        return colour(ink).deriveColor(0, 1, 1, opacity);
    }

    public Color background() {
        return dark ? Color.web("#0d1117") : Color.WHITE;
    }

    /** Inline CSS, which no theme can override. */
    String textStyle(double relativeSize, Ink ink) {
        String colour = css(colour(ink));
        return "-fx-font-size:" + Math.round(fontSize * relativeSize * 10) / 10.0 + "px;-fx-fill:" + colour
                + ";-fx-text-fill:" + colour + ";";
    }

    static String css(Color colour) {
        return "#" + colour.toString().substring(2);
    }
}
