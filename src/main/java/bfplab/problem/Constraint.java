package bfplab.problem;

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
