package bfplab.solver;

import bfplab.problem.Formula;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.problem.Require;

/** How accurately BFP solves each proximal subproblem. The theory needs the ε_k to have a finite sum. */
public sealed interface EpsilonPolicy {
    double at(int k, double tolerance);

    boolean looksSummable();

    /** scale/(k + 1)^exponent. */
    record Power(double scale, double exponent) implements EpsilonPolicy {
        public Power {
            Require.positive("scale", scale);
            Require.nonNegative("exponent", exponent);
        }

        @Override
        public double at(int k, double tolerance) {
            return scale / Math.pow(k + 1.0, exponent);
        }

        @Override
        public boolean looksSummable() {
            return exponent > 1;
        }
    }

    /** scale · ratio^k. */
    record Geometric(double scale, double ratio) implements EpsilonPolicy {
        public Geometric {
            Require.positive("scale", scale);
            Require.that(ratio > 0 && ratio <= 1, "ratio", ratio, "a number above 0 and at most 1");
        }

        @Override
        public double at(int k, double tolerance) {
            return scale * Math.pow(ratio, k);
        }

        @Override
        public boolean looksSummable() {
            return ratio < 1;
        }
    }

    /** 1/(k + 1)², and at most λ · tolerance from k = warmup on. */
    record Capped(double lambda, int warmup) implements EpsilonPolicy {
        public Capped {
            Require.positive("lambda", lambda);
            Require.nonNegative("warmup", warmup);
        }

        @Override
        public double at(int k, double tolerance) {
            double uncapped = 1 / ((k + 1.0) * (k + 1.0));
            return k < warmup ? uncapped : Math.min(uncapped, lambda * tolerance);
        }

        @Override
        public boolean looksSummable() {
            return true;
        }
    }

    /** A formula in the one variable k. */
    record OfFormula(Formula formula) implements EpsilonPolicy {
        @Override
        public double at(int k, double tolerance) {
            double epsilon = formula.evaluate(k);
            if (!(epsilon >= 0 && Double.isFinite(epsilon))) {
                throw new InvalidInputException(
                        "epsilon.expression",
                        "It is " + Numbers.brief(epsilon) + " at k = " + k
                                + ". Make it positive for every k from 0 on, as 1/(k+1)^2 is.");
            }
            return epsilon;
        }

        /** k · ε_k must fall faster than 1/log k, which halves between these two points. */
        @Override
        public boolean looksSummable() {
            double early = 1e20;
            double late = 1e40;
            return !(late * formula.evaluate(late) > 0.49 * early * formula.evaluate(early));
        }
    }
}
