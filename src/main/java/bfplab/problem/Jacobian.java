package bfplab.problem;

import java.util.Arrays;

/** The derivative of F at a point. Its arrays may be shared, and must not be changed. */
public sealed interface Jacobian {
    void multiply(double[] v, double[] product);

    /**
     * Any matrix, by rows.
     *
     * @param isConstant whether F is affine
     */
    record Dense(double[][] rows, boolean isConstant) implements Jacobian {
        @Override
        public void multiply(double[] v, double[] product) {
            Arrays.setAll(product, i -> Vectors.dot(rows[i], v));
        }
    }

    /** diag(own) + shared · eᵀ: each Fᵢ depends on its own variable and on the sum of all, as in a market. */
    record Aggregate(double[] own, double[] shared) implements Jacobian {
        @Override
        public void multiply(double[] v, double[] product) {
            double sum = Vectors.sum(v);
            Arrays.setAll(product, i -> own[i] * v[i] + shared[i] * sum);
        }
    }
}
