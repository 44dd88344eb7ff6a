package bfplab.solver;

import bfplab.problem.Formula;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Require;

/** How the regularisation α_k is chosen. */
public sealed interface AlphaPolicy {
    /**
     * The same α in every outer iteration.
     *
     * @param value α. {@link Method#BFP} needs it above 0.5, unless both c_k and the number of inner steps are fixed
     */
    record Constant(double value) implements AlphaPolicy {
        /**
         * Creates the policy.
         *
         * @throws InvalidInputException if {@code value} is not a finite number above 0
         */
        public Constant {
            Require.positive("value", value);
        }
    }

    /** The α that minimises δ (Remark 3.1): (1 + c_k L)² for BFP, and L²/β for Algorithm 1. */
    record Optimal() implements AlphaPolicy {}

    /**
     * An α_k that is given by a formula.
     *
     * @param formula a formula in the one variable k. Its value must be finite and above 0 for every k from 0 on
     */
    record OfFormula(Formula formula) implements AlphaPolicy {}
}
