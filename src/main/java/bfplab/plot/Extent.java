package bfplab.plot;

import bfplab.problem.Vectors;

/** Gathers the least and greatest values that an axis must show. */
public final class Extent {
    private static final double HUGE = 1e300;

    private final Scale scale;
    private final boolean gathers;
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;
    private boolean hasZero;

    Extent(Scale scale) {
        this(scale, true);
    }

    Extent(Scale scale, boolean gathers) {
        this.scale = scale;
        this.gathers = gathers;
    }

    /** The range of some values, with no margin. */
    public static Span of(Scale scale, double[] values) {
        Extent extent = new Extent(scale);
        extent.add(values, 0, values.length);
        return extent.span(0);
    }

    /** One that gathers nothing, and only says which values are in view. */
    static Extent window(Scale scale) {
        return new Extent(scale, false);
    }

    boolean gathers() {
        return gathers;
    }

    /** The first and the after-last index of the rising values that lie within the scale's fixed range. */
    int[] indicesInView(double[] rising, int size) {
        return scale.fixed()
                .map(span -> new int[] {
                    Vectors.countUpTo(rising, size, Math.nextDown(span.from())),
                    Vectors.countUpTo(rising, size, span.to())
                })
                .orElse(new int[] {0, size});
    }

    void add(double value) {
        if (scale.isLog() && value <= 0) {
            hasZero = true;
        } else if (Math.abs(value) < HUGE) {
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
        }
    }

    void add(double[] values, int from, int to) {
        for (int i = from; gathers && i < to; i++) {
            if (!(values[i] >= least && values[i] <= greatest)) {
                add(values[i]);
            }
        }
    }

    /** With a margin as a share of the length. Zeros on a log axis get a decade of their own at the floor. */
    Span span(double margin) {
        if (least > greatest) {
            return scale.isLog() ? new Span(0.1, 10) : new Span(0, 1);
        }
        double from = scale.flatten(least);
        double to = scale.flatten(greatest);
        double pad = margin * (to - from);
        if (to - from <= 1e-12 * Math.abs(to)) {
            pad = scale.isLog() || to == 0 || scale.kind() == Scale.Kind.WHOLE ? 1 : 0.1 * Math.abs(to);
        }
        double low = from - pad - (hasZero && margin > 0 ? 1 : 0);
        boolean startsAtZero = !scale.isLog() && from == 0 && (scale.kind() == Scale.Kind.WHOLE || margin == 0);
        return new Span(
                startsAtZero ? 0 : scale.unflatten(Math.max(low, scale.isLog() ? -300 : -HUGE)),
                scale.unflatten(to + pad));
    }
}
