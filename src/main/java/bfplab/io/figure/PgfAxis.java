package bfplab.io.figure;

import bfplab.figure.FigureEdits;
import bfplab.plot.Scale;
import bfplab.plot.Span;
import bfplab.plot.Ticks;
import bfplab.problem.Numbers;
import java.util.Arrays;
import java.util.stream.Collectors;

/** An axis as pgfplots can hold it. TeX has about five digits, so the ticks are ours, and a narrow range is stretched. */
record PgfAxis(Scale scale, Span span) {
    private static final double NARROW = 1e-2;

    String options(String name, FigureEdits edits) {
        double[] ticks = Ticks.values(scale.kind(), span, 5);
        return name + "label={" + TexText.escape(edits.text(scale.label())) + "}, " + name + "min="
                + coordinate(span.from()) + ", " + name + "max=" + coordinate(span.to())
                + (scale.isLog() && !isStretched() ? ", " + name + "mode=log, " + name + "minorticks=false" : "")
                + ",\n  "
                + Arrays.stream(ticks)
                        .mapToObj(this::coordinate)
                        .collect(Collectors.joining(",", name + "tick={", "}, "))
                + Arrays.stream(ticks)
                        .mapToObj(tick -> "{" + TexText.escape(Ticks.label(scale.kind(), tick, ticks)) + "}")
                        .collect(Collectors.joining(",", name + "ticklabels={", "}"));
    }

    /** A value far out of view is brought nearer, and 0 on a log axis lies at the floor. */
    String coordinate(double value) {
        double held = scale.isLog() && value <= 0
                ? span.from()
                : Math.max(scale.at(span, -5), Math.min(scale.at(span, 6), value));
        return Double.isFinite(held) ? Numbers.rounded(isStretched() ? scale.shareOf(span, held) : held, 8) : "nan";
    }

    private boolean isStretched() {
        return span.length() < NARROW * Math.max(Math.abs(span.from()), Math.abs(span.to()));
    }
}
