package bfplab.solver;

import bfplab.problem.Formula;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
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
    record OfFormula(Formula formula) implements AlphaPolicy {
        double at(int k) {
            double alpha = formula.evaluate(k);
            if (!(alpha > 0 && Double.isFinite(alpha))) {
                throw new InvalidInputException(
                        "alpha.expression",
                        "It is " + Numbers.brief(alpha) + " at k = " + k + ". Make it positive for every k from 0 on.");
            }
            return alpha;
        }
    }
}
