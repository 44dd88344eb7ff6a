package bfplab.solver;

import bfplab.problem.Require;

/** How BFP's proximal step c_k is chosen. */
public sealed interface ProximalStepPolicy {
    /** A share θ of (√(2α_k) − 1)/L, the step at which δ_k reaches 1; or θ/L under the optimal α_k. */
    record Fraction(double value) implements ProximalStepPolicy {
        public Fraction {
            Require.positive("value", value);
        }
    }

    record Constant(double value) implements ProximalStepPolicy {
        public Constant {
            Require.positive("value", value);
        }
    }
}
