package bfplab.problem;

import java.util.Optional;

/** A non-empty closed convex set, known by its projection. */
public interface ConvexSet {
    int dimension();

    /** Writes the point of the set nearest to x. The two arrays may be the same. */
    void project(double[] x, double[] nearest);

    /** A finite point of the set, central where that has a meaning. */
    default double[] centre() {
        double[] point = new double[dimension()];
        project(point, point);
        return point;
    }

    /** Writes x − P(x − value) to {@code gap}, and returns its norm. */
    default double residual(double[] x, double[] value, double[] gap) {
        Vectors.descend(x, 1, value, gap);
        project(gap, gap);
        Vectors.descend(x, 1, gap, gap);
        return Vectors.norm(gap);
    }

    /**
     * Replaces v by the nearest vector for which scaleᵢ · vᵢ is a direction from x into the set, and returns true; or
     * returns false if this is not offered. It lets the verdict judge each variable in its own units.
     *
     * @param keepsToFaces whether the direction must also stay on every face that x lies on
     */
    default boolean tangent(double[] x, double[] scale, double[] v, boolean keepsToFaces) {
        return false;
    }

    /** Where the boundary is curved at x, writes how fast each entry of the normal that cancels F grows with its variable. */
    default boolean curvature(double[] x, double[] value, double[] slopes) {
        return false;
    }

    /** The set in formulas, if it offers them. */
    default Optional<Description> description() {
        return Optional.empty();
    }
}
