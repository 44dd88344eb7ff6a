package bfplab.paint;

import bfplab.figure.FigureEdits;
import bfplab.plot.Plot;
import bfplab.plot.Scale;
import bfplab.plot.Span;
import bfplab.plot.Ticks;
import bfplab.plot.Zoom;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A plot's frame within the room that its ticks and labels leave. */
record Axes(Frame frame, Viewport view, double[] xTicks, double[] yTicks, List<Line> xLabels, List<Line> yLabels) {
    /** In ems, as are the next two. */
    static final double TICK = 0.3;

    static final double TICK_GAP = 0.55;
    static final double LABEL = 1.3;

    /** The labels are as the user has them. */
    static Axes fit(
            Plot plot, Zoom range, Frame room, FigureEdits edits, Appearance appearance, TextMeasurer measurer) {
        double em = appearance.fontSize();
        boolean isBare = plot.x().kind() == Scale.Kind.BARE;
        double below = isBare
                ? 0
                : em * (TICK_GAP + 0.95 + (edits.text(plot.x().label()).isEmpty() ? 0 : LABEL));
        double beside = em * (TICK_GAP + (edits.text(plot.y().label()).isEmpty() ? 0 : LABEL + 0.15));
        Axes axes = in(plot, range, room.inset(isBare ? 0 : beside + 2 * em, 0.4 * em, 0, below), appearance, measurer);
        for (int pass = 0; pass < (isBare ? 0 : 2); pass++) {
            // A steady width lines charts up, and keeps them from shifting as labels change.
            double widest =
                    Math.max(appearance.medium() == Appearance.Medium.PRINT ? 0 : 2.7 * em, widest(axes.yLabels));
            int last = axes.xTicks.length - 1;
            double overhang = appearance.medium() != Appearance.Medium.PRINT ? 1.3 * em : 0.1 * em;
            overhang = last < 0
                    ? overhang
                    : Math.max(
                            overhang,
                            axes.view.toX(axes.xTicks[last])
                                    + axes.xLabels.get(last).width() / 2
                                    - axes.frame.width());
            Frame frame = room.inset(beside + widest, 0.4 * em, overhang, below);
            axes = frame.equals(axes.frame) ? axes : in(plot, range, frame, appearance, measurer);
        }
        return axes;
    }

    static double widest(List<Line> lines) {
        return lines.stream().mapToDouble(Line::width).max().orElse(0);
    }

    static List<Line> labels(Scale scale, double[] ticks, Appearance appearance, TextMeasurer measurer) {
        return Arrays.stream(ticks)
                .mapToObj(tick -> Line.of(Ticks.label(scale.kind(), tick, ticks), appearance.smallSize(), measurer))
                .toList();
    }

    static double[] ticks(Scale scale, Span span, double length, double each) {
        return Ticks.values(scale.kind(), span, (int) Math.max(3, Math.min(8, length / each)));
    }

    private static Axes in(Plot plot, Zoom range, Frame frame, Appearance appearance, TextMeasurer measurer) {
        Span x = range.x();
        Span y = range.y();
        if (plot.equalScales()) {
            double unitsAPixel = Math.max(x.length() / frame.width(), y.length() / frame.height());
            x = Span.around(x.middle(), unitsAPixel * frame.width() / 2);
            y = Span.around(y.middle(), unitsAPixel * frame.height() / 2);
        }
        Viewport view = new Viewport(plot.x(), plot.y(), x, y, frame.width(), frame.height());
        double[] xTicks = ticks(plot.x(), x, frame.width(), 4.5 * appearance.fontSize());
        List<Line> xLabels = labels(plot.x(), xTicks, appearance, measurer);
        while (xTicks.length > 2
                && view.toX(xTicks[1]) - view.toX(xTicks[0]) < widest(xLabels) + 0.4 * appearance.fontSize()) {
            xTicks = everySecond(xTicks);
            xLabels = labels(plot.x(), xTicks, appearance, measurer);
        }
        double[] yTicks = ticks(plot.y(), y, frame.height(), 2 * appearance.fontSize());
        while (yTicks.length > 1 && view.toY(yTicks[0]) - view.toY(yTicks[1]) < 1.1 * appearance.fontSize()) {
            yTicks = everySecond(yTicks);
        }
        return new Axes(frame, view, xTicks, yTicks, xLabels, labels(plot.y(), yTicks, appearance, measurer));
    }

    private static double[] everySecond(double[] ticks) {
        return IntStream.range(0, (ticks.length + 1) / 2)
                .mapToDouble(i -> ticks[2 * i])
                .toArray();
    }
}
