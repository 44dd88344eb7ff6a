package bfplab.solver;

/** When the outer loop ends. */
public enum StopRule {
    /** r(x^{k+1}) ≤ ε. */
    RESIDUAL,
    /** ‖x^{k+1} − x^k‖ + ε_k ≤ ε for BFP, the a-priori bound for Algorithm 1, and the step alone otherwise. */
    PAPER
}
