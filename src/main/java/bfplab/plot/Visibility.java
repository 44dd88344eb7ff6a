package bfplab.plot;

import bfplab.problem.Vectors;
import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Says whether a layer leaves a mark within the ranges of a plot's axes, so that its legend lists nothing else. */
public record Visibility(Scale x, Scale y, Zoom range) {
    /** More vertical lines than this would crowd, and are left out. */
    private static final int MOST_RULES = 60;

    /** A line or an area that spans less than this share of both axes is smaller than a pixel. */
    private static final double SMALLEST = 1e-3;

    private static final double EDGE = 1e-9;

    public boolean shows(Layer layer) {
        if (layer instanceof Layer.Curve curve) {
            return curve.isForTheLegendAlone()
                    || (crosses(curve.x(), curve.y(), curve.shown(), curve.join() != Layer.Join.NONE)
                            && (curve.join() != Layer.Join.PATH
                                    || curve.mark() != Layer.Mark.NONE
                                    || isLargerThanAPixel(curve.x(), curve.y())));
        } else if (layer instanceof Layer.Band band) {
            return band.shown() > 1;
        } else if (layer instanceof Layer.Level level) {
            return isInside(up(level.y()));
        } else if (layer instanceof Layer.Rules rules) {
            return linesOf(rules).length > 0;
        } else if (layer instanceof Layer.Area area) {
            return isLargerThanAPixel(area.x(), area.y())
                    && overlaps(area.x(), this::across)
                    && overlaps(area.y(), this::up);
        }
        return !(layer instanceof Layer.Arrows arrows) || crosses(arrows.x(), arrows.y(), arrows.x().length, false);
    }

    /** Whether a series has an exact 0 in view, which a log axis marks at its floor. */
    public boolean showsAZero(Layer layer) {
        return y.isLog()
                && layer instanceof Layer.Curve curve
                && curve.rises()
                && IntStream.range(0, curve.shown()).anyMatch(i -> curve.y()[i] == 0 && isInside(across(curve.x()[i])));
    }

    /** Where the vertical lines that are drawn stand. */
    public double[] linesOf(Layer.Rules rules) {
        int from = Vectors.countUpTo(rules.x(), rules.shown(), range.x().from());
        int to = Vectors.countUpTo(rules.x(), rules.shown(), range.x().to());
        return to - from > MOST_RULES ? new double[0] : Arrays.copyOfRange(rules.x(), from, to);
    }

    private boolean crosses(double[] xs, double[] ys, int count, boolean isJoined) {
        for (int i = 0; i < count; i++) {
            double across = across(xs[i]);
            double up = up(ys[i]);
            if (isInside(across) && isInside(up)) {
                return true;
            }
            if (isJoined
                    && i > 0
                    && Double.isFinite(across + up + across(xs[i - 1]) + up(ys[i - 1]))
                    && new Line2D.Double(across(xs[i - 1]), up(ys[i - 1]), across, up).intersects(0, 0, 1, 1)) {
                return true;
            }
        }
        return false;
    }

    private boolean isLargerThanAPixel(double[] xs, double[] ys) {
        DoubleSummaryStatistics across = shares(xs, this::across);
        DoubleSummaryStatistics up = shares(ys, this::up);
        return Math.max(across.getMax() - across.getMin(), up.getMax() - up.getMin()) > SMALLEST;
    }

    private static boolean overlaps(double[] values, DoubleUnaryOperator share) {
        DoubleSummaryStatistics extent = shares(values, share);
        return extent.getMax() >= 0 && extent.getMin() <= 1;
    }

    private static DoubleSummaryStatistics shares(double[] values, DoubleUnaryOperator share) {
        return Arrays.stream(values).map(share).filter(Double::isFinite).summaryStatistics();
    }

    private double across(double value) {
        return x.isLog() && value <= 0 ? Double.NaN : x.shareOf(range.x(), value);
    }

    private double up(double value) {
        return y.isLog() && value <= 0 ? 0 : y.shareOf(range.y(), value);
    }

    private static boolean isInside(double share) {
        return share >= -EDGE && share <= 1 + EDGE;
    }
}
