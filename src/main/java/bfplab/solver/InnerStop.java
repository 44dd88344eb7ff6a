package bfplab.solver;

import bfplab.problem.InvalidInputException;
import bfplab.problem.Require;

/** When BFP leaves its inner loop. */
public sealed interface InnerStop {
    /** The paper's: when the bound (3.3), worked out from the first step, is within ε_k. */
    record APriori() implements InnerStop {}

    /** When δ_k/(1 − δ_k) times the latest step is within ε_k: the same guarantee, never later. */
    record APosteriori() implements InnerStop {}

    /**
     * After a fixed number of steps, which guarantees nothing. This stop needs no L, but the rules for α_k and c_k may.
     *
     * @param count the number of steps in each inner loop
     */
    record Steps(int count) implements InnerStop {
        /**
         * Creates the stop.
         *
         * @throws InvalidInputException if {@code count} is below 1
         */
        public Steps {
            Require.positive("", count);
        }
    }
}
