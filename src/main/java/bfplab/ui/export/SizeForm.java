package bfplab.ui.export;

import bfplab.plot.FigureFormat;
import bfplab.problem.Numbers;
import bfplab.scenario.Section;
import java.util.function.DoubleFunction;

/** The size fields of the export dialog, as typed. */
record SizeForm(String width, String height, boolean inCentimetres, String dpi) {
    static SizeForm of(FigureFormat format, boolean inCentimetres) {
        DoubleFunction<String> side = pixels -> inCentimetres
                ? Numbers.brief(pixels / format.dpi() * FigureFormat.CENTIMETRES_AN_INCH)
                : Numbers.exact(pixels);
        return new SizeForm(
                side.apply(format.width()), side.apply(format.height()), inCentimetres, Numbers.exact(format.dpi()));
    }

    /** Throws if a field cannot be read, or the size is out of bounds. */
    FigureFormat applyTo(FigureFormat base) {
        double resolution = Section.under("dpi", () -> Numbers.parse(dpi));
        return base.sized(pixels("width", width, resolution), pixels("height", height, resolution), resolution);
    }

    private int pixels(String key, String typed, double resolution) {
        double length = Section.under(key, () -> Numbers.parse(typed));
        return inCentimetres ? FigureFormat.pixels(length, resolution) : (int) Math.rint(length);
    }
}
