package bfplab.problem;

import java.util.function.DoubleUnaryOperator;

/** Minimises a function of one variable from its slope alone. */
final class SlopeMinimiser {
    private SlopeMinimiser() {}

    /** Goes downhill from a start until the slope turns or a bound is reached. NaN if neither ever happens. */
    static double toBottom(DoubleUnaryOperator slope, double start, double lower, double upper) {
        double from = Math.max(lower, Math.min(upper, start));
        double way = slope.applyAsDouble(from) > 0 ? -1 : 1;
        double end = way > 0 ? upper : lower;
        double to = from;
        for (double reach = Math.max(Math.abs(from), 1e-9);
                way * slope.applyAsDouble(to) < 0 || (to == from && Double.isNaN(slope.applyAsDouble(to)));
                reach *= 4) {
            if (to == end || !Double.isFinite(reach)) {
                return Double.isFinite(to) && to == end ? end : Double.NaN;
            }
            to = way > 0 ? Math.min(end, from + reach) : Math.max(end, from - reach);
        }
        for (double middle = from + (to - from) / 2;
                middle != from && middle != to && !Double.isNaN(middle);
                middle = from + (to - from) / 2) {
            if (way * slope.applyAsDouble(middle) < 0) {
                from = middle;
            } else {
                to = middle;
            }
        }
        return to;
    }
}
