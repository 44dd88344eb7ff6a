package bfplab.solver;

import bfplab.problem.Require;

/** When BFP leaves its inner loop. */
public sealed interface InnerStop {
    /** The paper's: when the bound (3.3), worked out from the first step, is within ε_k. */
    record APriori() implements InnerStop {}

    /** When δ_k/(1 − δ_k) times the latest step is within ε_k: the same guarantee, never later. */
    record APosteriori() implements InnerStop {}

    /** After a fixed number of steps, which guarantees nothing and needs no L. */
    record Steps(int count) implements InnerStop {
        public Steps {
            Require.positive("", count);
        }
    }
}
