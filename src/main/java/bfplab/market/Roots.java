package bfplab.market;

import java.util.function.DoubleUnaryOperator;

/** Finds where a function on part of [0, ∞] turns from positive to negative, to full precision at any scale. */
final class Roots {
    private static final double SMALLEST = 1e-140;
    private static final double LARGEST = 1e140;

    private Roots() {}

    /**
     * The crossing; or the end at which the function presses against the interval; or NaN if that end is infinite or
     * has no value.
     */
    static double ofFalling(DoubleUnaryOperator function, double from, double to) {
        double low = from;
        double atLow = function.applyAsDouble(low);
        if (atLow <= 0 || from == to) {
            return from;
        }
        double high = Double.isFinite(to) ? to : Math.max(1, 2 * from);
        double atHigh = function.applyAsDouble(high);
        while (atHigh > 0 && high < Math.min(to, LARGEST)) {
            low = high;
            atLow = atHigh;
            high *= 16;
            atHigh = function.applyAsDouble(high);
        }
        // Where the function ends, as a root of a falling line does, it counts as negative.
        if (atHigh > 0 || (Double.isNaN(atHigh) && !(atLow > 0))) {
            return high == to ? to : Double.NaN;
        }
        // With no value at 0, the bracket's foot is sought by shrinking.
        while (!(atLow > 0)) {
            if (low > 0) {
                high = low;
                atHigh = atLow;
            }
            low = high / 16;
            if (low < SMALLEST) {
                return Double.NaN;
            }
            atLow = function.applyAsDouble(low);
            // A value that is positive by rounding alone marks a limit, not a crossing.
            atLow = atLow > 0 && atLow < 1e-14 * low ? 0 : atLow;
        }
        return between(function, low, atLow, high, atHigh);
    }

    /** The secant method, held inside the bracket, which is halved whenever the steps stop shrinking. */
    private static double between(DoubleUnaryOperator function, double from, double atFrom, double to, double atTo) {
        double low = from;
        double high = to;
        double previous = from;
        double atPrevious = atFrom;
        double latest = to;
        double atLatest = atTo;
        double allowed = Double.POSITIVE_INFINITY;
        double lastStep = Double.POSITIVE_INFINITY;
        while (atLatest != 0 && high - low > 2 * Math.ulp(high)) {
            double next = latest - atLatest * ((latest - previous) / (atLatest - atPrevious));
            if (Math.abs(next - latest) < Math.ulp(latest)) {
                next = atLatest > 0 ? Math.nextUp(latest) : Math.nextDown(latest);
            }
            if (!(next > low && next < high) || Math.abs(next - latest) > allowed) {
                next = low > 0 && high > 4 * low ? Math.sqrt(low) * Math.sqrt(high) : low + (high - low) / 2;
            }
            allowed = lastStep / 2;
            lastStep = Math.abs(next - latest);
            previous = latest;
            atPrevious = atLatest;
            latest = next;
            atLatest = function.applyAsDouble(next);
            if (atLatest > 0) {
                low = next;
            } else {
                high = next;
            }
        }
        return Double.isNaN(atLatest) ? low : latest;
    }
}
