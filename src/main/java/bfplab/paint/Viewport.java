package bfplab.paint;

import bfplab.plot.Layer;
import bfplab.plot.Scale;
import bfplab.plot.Span;
import bfplab.plot.Thinning;
import bfplab.plot.Zoom;
import java.util.stream.IntStream;

/** The map between a plot's values and its canvas's pixels. */
public record Viewport(Scale x, Scale y, Span xSpan, Span ySpan, double width, double height) {
    /** The rasteriser is slow, or wrong, far outside the canvas. */
    private static final double FAR = 1e6;

    /** NaN for 0 on a log axis, where there is nothing to show. */
    public double toX(double value) {
        return x.isLog() && value <= 0 ? Double.NaN : clamp(width * x.shareOf(xSpan, value));
    }

    /** 0 on a log axis is put at the floor. */
    public double toY(double value) {
        return isAtFloor(value) ? height : clamp(height * (1 - y.shareOf(ySpan, value)));
    }

    public Zoom range() {
        return new Zoom(xSpan, ySpan);
    }

    boolean isAtFloor(double value) {
        return y.isLog() && value <= 0;
    }

    public double valueAtX(double pixel) {
        return x.at(xSpan, pixel / width);
    }

    public double valueAtY(double pixel) {
        return y.at(ySpan, 1 - pixel / height);
    }

    /** The indices worth drawing, at one bucket to {@code pixels} pixels. */
    public int[] thinned(double[] xs, double[] ys, int size, double pixels) {
        return Thinning.indices(xs, ys, size, x, xSpan, (int) Math.max(1, width / pixels));
    }

    /** The same for a curve of any kind. */
    public int[] drawn(Layer.Curve curve, double pixels) {
        return curve.rises()
                ? thinned(curve.x(), curve.y(), curve.shown(), pixels)
                : IntStream.range(0, curve.shown()).toArray();
    }

    private static double clamp(double pixel) {
        return Math.max(-FAR, Math.min(FAR, pixel));
    }
}
