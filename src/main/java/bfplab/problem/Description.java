package bfplab.problem;

import bfplab.support.Internal;
import java.util.List;

/** A set as bounds and further constraints, from which its outline, its active faces and their multipliers follow. */
public record Description(Box bounds, List<Constraint> constraints) {
    private static final double TOUCHING = 1e-12;

    public static Description unbounded(int dimension, List<Constraint> constraints) {
        return new Description(Box.of(dimension, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY), constraints);
    }

    /** Whether a constraint with this value and gradient holds with no more slack than the rounding of its terms. */
    public static boolean touches(double value, double[] gradient, double[] x) {
        return -value <= TOUCHING * Vectors.absoluteDot(gradient, x);
    }

    /** Each constraint's λ in F + Σ λ ∇g = 0, as nearly as that can hold beside the bounds. It is 0 for one with slack. */
    public double[] multipliers(double[] x, double[] value) {
        return new Multipliers(this, x, value).find();
    }

    /** False if more constraints and bounds hold x than are needed to hold it, so that other multipliers may fit too. */
    @Internal
    public boolean hasUniqueMultipliers(double[] x) {
        return new Multipliers(this, x, new double[x.length]).areUnique();
    }
}
