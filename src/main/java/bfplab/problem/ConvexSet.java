package bfplab.problem;

import bfplab.support.Internal;
import java.util.Optional;

/** A closed convex set that is not empty. Only its dimension and its projection are required. */
public interface ConvexSet extends ProximalMap {
    /** {@return the number of variables} */
    @Override
    int dimension();

    /**
     * Finds the point of the set that is nearest to x.
     *
     * @param x any point
     * @param nearest receives the result, and may be the same array as x
     */
    @Override
    void project(double[] x, double[] nearest);

    @Internal
    @Override
    default void proximalStep(double[] z, double length, double[] result) {
        project(z, result);
    }

    /** {@return a new array with a finite point of the set, in its middle if it has one} */
    @Override
    default double[] centre() {
        double[] point = new double[dimension()];
        project(point, point);
        return point;
    }

    /**
     * {@return the norm of x − P(x − value)}
     *
     * @param x a point of the set
     * @param value F at x
     * @param gap receives x − P(x − value)
     */
    @Override
    default double residual(double[] x, double[] value, double[] gap) {
        Vectors.descend(x, 1, value, gap);
        project(gap, gap);
        Vectors.descend(x, 1, gap, gap);
        return Vectors.norm(gap);
    }

    /**
     * Replaces v by the nearest vector for which scaleᵢ · vᵢ is a direction from x into the set. This lets the test of
     * convergence judge each variable in its own units.
     *
     * @param x a point of the set
     * @param scale a size for each variable
     * @param v the vector to replace
     * @param keepsToFaces whether the direction must also stay on every face that x lies on
     * @return false if the set does not offer this
     */
    @Override
    default boolean tangent(double[] x, double[] scale, double[] v, boolean keepsToFaces) {
        return false;
    }

    /**
     * Finds how fast each entry of the normal that cancels F grows with its variable.
     *
     * @param x a point of the set
     * @param value F at x
     * @param slopes receives the result
     * @return false if the boundary is not curved at x, or if the set does not offer this
     */
    @Override
    default boolean curvature(double[] x, double[] value, double[] slopes) {
        return false;
    }

    /** {@return the set as bounds and constraints, or nothing if it does not offer them} */
    @Override
    default Optional<Description> description() {
        return Optional.empty();
    }
}
