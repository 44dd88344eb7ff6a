package bfplab.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Consecutive blocks of coordinates, each non-negative with a given sum. */
public final class SimplexProduct implements ConvexSet {
    private final int[] sizes;
    private final double[] totals;
    private final int dimension;

    public SimplexProduct(int[] sizes, double[] totals) {
        this.sizes = sizes.clone();
        this.totals = Require.vector("totals", totals, sizes.length);
        for (int block = 0; block < sizes.length; block++) {
            Require.positive("sizes", sizes[block]);
            Require.nonNegative("totals", totals[block]);
        }
        this.dimension = Arrays.stream(sizes).sum();
    }

    public int blockCount() {
        return sizes.length;
    }

    public int size(int block) {
        return sizes[block];
    }

    public double total(int block) {
        return totals[block];
    }

    @Override
    public int dimension() {
        return dimension;
    }

    @Override
    public void project(double[] x, double[] nearest) {
        int from = 0;
        for (int block = 0; block < sizes.length; block++) {
            int to = from + sizes[block];
            // A shift leaves the projection unchanged, and this one keeps the total from being lost beside a far x.
            double top = x[from];
            for (int i = from; i < to; i++) {
                top = Math.max(top, x[i]);
            }
            for (int i = from; i < to; i++) {
                nearest[i] = x[i] - top;
            }
            double level = level(nearest, from, to, totals[block]);
            for (int i = from; i < to; i++) {
                nearest[i] = Math.max(0, nearest[i] - level);
            }
            from = to;
        }
    }

    /** Michelot's iteration for the level above which the entries sum to the total. It needs no sorted copy. */
    private static double level(double[] x, int from, int to, double total) {
        double level = -total;
        while (true) {
            double sum = 0;
            int above = 0;
            for (int i = from; i < to; i++) {
                if (x[i] > level) {
                    sum += x[i];
                    above++;
                }
            }
            double next = (sum - total) / above;
            if (!(next > level)) {
                return level;
            }
            level = next;
        }
    }

    @Override
    public boolean tangent(double[] x, double[] scale, double[] v, boolean keepsToFaces) {
        for (int block = 0, from = 0; block < sizes.length; from += sizes[block++]) {
            int to = from + sizes[block];
            double unit = Math.max(
                    Double.MIN_NORMAL, Arrays.stream(scale, from, to).max().orElseThrow());
            double shift = Double.NEGATIVE_INFINITY;
            // Michelot's iteration again: entries that would leave the simplex drop out as the shift rises.
            while (true) {
                double sum = 0;
                double squares = 0;
                for (int i = from; i < to; i++) {
                    double weight = scale[i] / unit;
                    if (x[i] > 0 || (!keepsToFaces && v[i] > shift * weight)) {
                        sum += weight * v[i];
                        squares += weight * weight;
                    }
                }
                if (!(sum / squares > shift)) {
                    break;
                }
                shift = sum / squares;
            }
            for (int i = from; i < to; i++) {
                double shifted = Double.isFinite(shift) ? v[i] - shift * (scale[i] / unit) : 0;
                v[i] = x[i] > 0 ? shifted : keepsToFaces ? 0 : Math.max(0, shifted);
            }
        }
        return true;
    }

    @Override
    public Optional<Description> description() {
        List<Constraint> sums = new ArrayList<>();
        for (int block = 0, from = 0; block < sizes.length; from += sizes[block++]) {
            double[] ones = new double[dimension];
            Arrays.fill(ones, from, from + sizes[block], 1);
            sums.add(new Constraint.Linear(
                    (sizes.length == 1 ? "the sum" : "sum " + (block + 1)) + " = " + Numbers.rounded(totals[block], 6),
                    ones,
                    totals[block],
                    true));
        }
        return Optional.of(new Description(Box.of(dimension, 0, Double.POSITIVE_INFINITY), sums));
    }
}
