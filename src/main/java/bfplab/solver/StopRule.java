package bfplab.solver;

/** When the outer loop ends. */
public enum StopRule {
    /** Stop when the residual at the new iterate is at most the tolerance: r(x^{k+1}) ≤ ε. */
    RESIDUAL,
    /**
     * Stop when ‖x^{k+1} − x^k‖ + ε_k ≤ ε for BFP. Algorithm 1 compares its a-priori bound with ε, and other methods
     * the step alone. This can happen far from a solution, and the status is then {@link Status#STEP_RULE_MET}.
     */
    PAPER
}
