package bfplab.plot;

import bfplab.problem.Vectors;
import java.util.stream.IntStream;

/** Reduces a series to what a given width can show, keeping each bucket's least and greatest value. */
public final class Thinning {
    private Thinning() {}

    /** The indices to draw of the first {@code size} points, with one neighbour beyond each end of the span. */
    public static int[] indices(double[] x, double[] y, int size, Scale scale, Span span, int buckets) {
        int from = Math.max(0, Vectors.countUpTo(x, size, Math.nextDown(span.from())) - 1);
        int to = Math.min(size, Vectors.countUpTo(x, size, span.to()) + 1);
        if (to - from <= 2 * buckets) {
            return IntStream.range(from, to).toArray();
        }
        IntStream.Builder kept = IntStream.builder().add(from++);
        for (int bucket = 1; from < to - 1; bucket++) {
            int end = bucket >= buckets
                    ? to - 1
                    : Math.min(to - 1, Vectors.countUpTo(x, size, scale.at(span, (double) bucket / buckets)));
            int least = from;
            int greatest = from;
            for (int i = from + 1; i < end; i++) {
                least = y[i] < y[least] || Double.isNaN(y[least]) ? i : least;
                greatest = y[i] > y[greatest] || Double.isNaN(y[greatest]) ? i : greatest;
            }
            if (end > from) {
                kept.add(Math.min(least, greatest));
                if (least != greatest) {
                    kept.add(Math.max(least, greatest));
                }
                from = end;
            }
        }
        return kept.add(to - 1).build().toArray();
    }
}
