package bfplab.solver;

import bfplab.problem.Formula;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.problem.Require;

/** How accurately BFP solves each proximal subproblem. The theory needs the ε_k to have a finite sum. */
public sealed interface EpsilonPolicy {
    /**
     * Returns the accuracy for one outer iteration.
     *
     * @param k the outer iteration, from 0
     * @param tolerance the run's tolerance ε, which only {@link Capped} uses
     * @return ε_k, which is 0 or more
     * @throws InvalidInputException if the policy is a formula whose value at k is negative or not finite
     */
    double at(int k, double tolerance);

    /**
     * {@return whether the ε_k seem to have a finite sum} If they do not, a run of {@link Method#BFP} gives a warning.
     */
    boolean looksSummable();

    /**
     * The rule ε_k = scale/(k + 1)^exponent.
     *
     * @param scale the first accuracy ε_0
     * @param exponent how fast ε_k falls. The sum is finite if this is above 1
     */
    record Power(double scale, double exponent) implements EpsilonPolicy {
        /**
         * Creates the policy.
         *
         * @throws InvalidInputException if {@code scale} is not above 0, if {@code exponent} is negative, or if either
         *     is not finite
         */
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

    /**
     * The rule ε_k = scale · ratio^k.
     *
     * @param scale the first accuracy ε_0
     * @param ratio the factor from each ε_k to the next. The sum is finite if this is below 1
     */
    record Geometric(double scale, double ratio) implements EpsilonPolicy {
        /**
         * Creates the policy.
         *
         * @throws InvalidInputException unless {@code scale} is finite and above 0, and {@code ratio} is above 0 and at
         *     most 1
         */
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

    /**
     * The rule ε_k = 1/(k + 1)², but at most λ · tolerance from k = warmup on.
     *
     * @param lambda the factor λ of the tolerance
     * @param warmup the number of outer iterations before that limit applies
     */
    record Capped(double lambda, int warmup) implements EpsilonPolicy {
        /**
         * Creates the policy.
         *
         * @throws InvalidInputException if {@code lambda} is not a finite number above 0, or if {@code warmup} is
         *     negative
         */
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

    /**
     * An ε_k that is given by a formula.
     *
     * @param formula a formula in the one variable k. Its value must be finite and 0 or more for every k from 0 on
     */
    record OfFormula(Formula formula) implements EpsilonPolicy {
        @Override
        public double at(int k, double tolerance) {
            double epsilon = formula.evaluate(k);
            if (!(epsilon >= 0 && Double.isFinite(epsilon))) {
                throw new InvalidInputException(
                        "epsilon.expression",
                        "It is " + Numbers.brief(epsilon) + " at k = " + k
                                + ". Make it positive for every k ≥ 0. For example, use 1/(k+1)^2.");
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
