package bfplab.problem;

import bfplab.support.Internal;

/** A condition g(x) ≤ 0 with a smooth convex g, or g(x) = 0 with a linear one. */
public interface Constraint {
    /** How users know it. */
    String name();

    double value(double[] x);

    /** By how much x breaks it, or 0. */
    default double violation(double[] x) {
        return isEquality() ? Math.abs(value(x)) : Math.max(0, value(x));
    }

    /** The gradient of g. The caller must not change it. */
    double[] gradient(double[] x);

    /** Adds the weighted Hessian of g to a matrix. */
    default void addHessian(double[] x, double weight, double[][] matrix) {}

    default boolean isLinear() {
        return false;
    }

    default boolean isEquality() {
        return false;
    }

    /** False at a corner of the boundary, such as the tip of a cone, where one gradient does not describe it. */
    @Internal
    default boolean isSmoothAt(double[] x) {
        return true;
    }

    /** Whether it holds with no more slack than the rounding of its terms. */
    @Internal
    default boolean isActiveAt(double[] x) {
        return isEquality() || Description.touches(value(x), gradient(x), x);
    }

    /** ⟨normal, x⟩ ≤ bound, or = bound. */
    record Linear(String name, double[] normal, double bound, boolean isEquality) implements Constraint {
        @Override
        public double value(double[] x) {
            return Vectors.dot(normal, x) - bound;
        }

        @Override
        public double[] gradient(double[] x) {
            return normal;
        }

        @Override
        public boolean isLinear() {
            return true;
        }
    }
}
