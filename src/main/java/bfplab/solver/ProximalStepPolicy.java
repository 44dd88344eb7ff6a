package bfplab.solver;

import bfplab.problem.InvalidInputException;
import bfplab.problem.Require;

/** How BFP's proximal step c_k is chosen. */
public sealed interface ProximalStepPolicy {
    /**
     * A share θ of (√(2α_k) − 1)/L, which is the step at which δ_k reaches 1. Under the optimal α_k the step is θ/L.
     *
     * @param value θ. It must be below 1, unless α_k is optimal or the number of inner steps is fixed
     */
    record Fraction(double value) implements ProximalStepPolicy {
        /**
         * Creates the policy.
         *
         * @throws InvalidInputException if {@code value} is not a finite number above 0
         */
        public Fraction {
            Require.positive("value", value);
        }
    }

    /**
     * The same proximal step in every outer iteration.
     *
     * @param value the step c. It must give a δ_k below 1, unless the number of inner steps is fixed
     */
    record Constant(double value) implements ProximalStepPolicy {
        /**
         * Creates the policy.
         *
         * @throws InvalidInputException if {@code value} is not a finite number above 0
         */
        public Constant {
            Require.positive("value", value);
        }
    }
}
