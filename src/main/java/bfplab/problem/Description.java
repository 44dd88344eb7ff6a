package bfplab.problem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A set as bounds and further constraints, from which its outline, its active faces and their multipliers follow. */
public record Description(Box bounds, List<Constraint> constraints) {
    private static final double TOUCHING = 1e-12;
    private static final int FEW = 200;

    public static Description unbounded(int dimension, List<Constraint> constraints) {
        return new Description(Box.of(dimension, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY), constraints);
    }

    /** Whether a constraint with this value and gradient holds with no more slack than the rounding of its terms. */
    public static boolean touches(double value, double[] gradient, double[] x) {
        return -value <= TOUCHING * Vectors.absoluteDot(gradient, x);
    }

    /** Each constraint's λ in F + Σ λ ∇g = 0, as nearly as that can hold beside the bounds. It is 0 for one with slack. */
    public double[] multipliers(double[] x, double[] value) {
        // With many variables, those on a bound are left out, which is as good unless the multipliers are not unique.
        int[] kept = IntStream.range(0, x.length)
                .filter(i -> x.length <= FEW || (x[i] > bounds.lower(i) && x[i] < bounds.upper(i)))
                .toArray();
        HalfSpaces cone = new HalfSpaces();
        for (Constraint constraint : constraints) {
            double[] gradient = constraint.gradient(x);
            boolean holds = constraint.isEquality() || touches(constraint.value(x), gradient, x);
            cone.add(
                    Arrays.stream(kept)
                            .mapToDouble(i -> holds ? gradient[i] : 0)
                            .toArray(),
                    0);
            cone.add(
                    Arrays.stream(kept)
                            .mapToDouble(i -> constraint.isEquality() ? -gradient[i] : 0)
                            .toArray(),
                    0);
        }
        for (int variable : x.length <= FEW ? kept : new int[0]) {
            cone.add(
                    Arrays.stream(kept)
                            .mapToDouble(i -> i == variable && x[i] <= bounds.lower(i) ? -1 : 0)
                            .toArray(),
                    0);
            cone.add(
                    Arrays.stream(kept)
                            .mapToDouble(i -> i == variable && x[i] >= bounds.upper(i) ? 1 : 0)
                            .toArray(),
                    0);
        }
        double[] weights = cone.nearest(
                        Arrays.stream(kept).mapToDouble(i -> -value[i]).toArray())
                .map(HalfSpaces.Nearest::weights)
                .orElse(Vectors.filled(cone.size(), Double.NaN));
        return IntStream.range(0, constraints.size())
                .mapToDouble(face -> weights[2 * face] - weights[2 * face + 1])
                .toArray();
    }
}
