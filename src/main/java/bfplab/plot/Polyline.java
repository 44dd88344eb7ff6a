package bfplab.plot;

import java.util.List;
import java.util.stream.DoubleStream;

/** A growing list of points. A point of NaN lifts the pen. */
public final class Polyline {
    private final DoubleStream.Builder xs = DoubleStream.builder();
    private final DoubleStream.Builder ys = DoubleStream.builder();

    /** The points, once no more will be added. */
    public record Points(double[] x, double[] y) {
        public static Points of(List<double[]> pairs) {
            return new Points(
                    pairs.stream().mapToDouble(pair -> pair[0]).toArray(),
                    pairs.stream().mapToDouble(pair -> pair[1]).toArray());
        }

        public int size() {
            return x.length;
        }
    }

    public void add(double x, double y) {
        xs.add(x);
        ys.add(y);
    }

    public void lift() {
        add(Double.NaN, Double.NaN);
    }

    public Points build() {
        return new Points(xs.build().toArray(), ys.build().toArray());
    }
}
