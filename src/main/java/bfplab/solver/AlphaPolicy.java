package bfplab.solver;

import bfplab.problem.Formula;
import bfplab.problem.Require;

/** How the regularisation α_k is chosen. */
public sealed interface AlphaPolicy {
    record Constant(double value) implements AlphaPolicy {
        public Constant {
            Require.positive("value", value);
        }
    }

    /** The α that minimises δ (Remark 3.1): L_k² for BFP, and L²/β for Algorithm 1. */
    record Optimal() implements AlphaPolicy {}

    /** A formula in the one variable k. */
    record OfFormula(Formula formula) implements AlphaPolicy {}
}
