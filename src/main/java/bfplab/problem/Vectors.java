package bfplab.problem;

import java.util.Arrays;

/** Reductions over arrays. Each keeps several partial sums, since the JIT may not reorder a single one. */
public final class Vectors {
    private static final int BLOCK = 1024;
    private static final double SMALLEST_SAFE_SQUARE = 1e-280;

    private Vectors() {}

    /** Summed in blocks, so that the rounding error stays near one unit even for 10⁷ terms. */
    public static double sum(double[] x) {
        double total = 0;
        double lost = 0;
        for (int from = 0; from < x.length; from += BLOCK) {
            double term = sum(x, from, Math.min(from + BLOCK, x.length)) - lost;
            double next = total + term;
            lost = Double.isFinite(next) ? (next - total) - term : 0;
            total = next;
        }
        return total;
    }

    private static double sum(double[] x, int from, int to) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = from;
        for (; i + 3 < to; i += 4) {
            a += x[i];
            b += x[i + 1];
            c += x[i + 2];
            d += x[i + 3];
        }
        for (; i < to; i++) {
            a += x[i];
        }
        return (a + b) + (c + d);
    }

    public static double dot(double[] x, double[] y) {
        return dot(x, y, x.length);
    }

    /** The inner product of the first {@code length} entries. */
    public static double dot(double[] x, double[] y, int length) {
        return dot(x, y, 0, length);
    }

    /** The inner product of the entries from one index up to before another. */
    public static double dot(double[] x, double[] y, int from, int to) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = from;
        for (; i + 3 < to; i += 4) {
            a += x[i] * y[i];
            b += x[i + 1] * y[i + 1];
            c += x[i + 2] * y[i + 2];
            d += x[i + 3] * y[i + 3];
        }
        for (; i < to; i++) {
            a += x[i] * y[i];
        }
        return (a + b) + (c + d);
    }

    /** Σ |xᵢ yᵢ|: the size of an inner product's terms, on which its rounding error depends. */
    public static double absoluteDot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += Math.abs(x[i] * y[i]);
        }
        return sum;
    }

    /** The Euclidean norm, also where the squares would overflow or vanish. */
    public static double norm(double[] x) {
        double squares = dot(x, x);
        if (Double.isNaN(squares) || (squares > SMALLEST_SAFE_SQUARE && squares < Double.POSITIVE_INFINITY)) {
            return Math.sqrt(squares);
        }
        double largest = largest(x);
        if (largest == 0 || Double.isInfinite(largest)) {
            return largest;
        }
        double scaled = 0;
        for (double value : x) {
            scaled += (value / largest) * (value / largest);
        }
        return largest * Math.sqrt(scaled);
    }

    public static double distance(double[] x, double[] y) {
        double a = 0;
        double b = 0;
        int i = 0;
        for (; i + 1 < x.length; i += 2) {
            double first = x[i] - y[i];
            double second = x[i + 1] - y[i + 1];
            a += first * first;
            b += second * second;
        }
        if (i < x.length) {
            a += (x[i] - y[i]) * (x[i] - y[i]);
        }
        return Math.sqrt(a + b);
    }

    /** The largest absolute entry. */
    public static double largest(double[] x) {
        double largest = 0;
        for (double value : x) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    public static boolean isFinite(double[] x) {
        return Double.isFinite(sum(x));
    }

    public static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, from.length);
    }

    /** Writes x − step · direction to {@code out}. */
    public static void descend(double[] x, double step, double[] direction, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = x[i] - step * direction[i];
        }
    }

    public static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    /** Writes −x to {@code out}. */
    public static void negate(double[] x, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = -x[i];
        }
    }

    /** How many of the first {@code size} rising values are at most the limit. */
    public static int countUpTo(double[] rising, int size, double limit) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rising[middle] <= limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
