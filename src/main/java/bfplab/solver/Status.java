package bfplab.solver;

import java.util.Locale;

/** How a run ended. */
public enum Status {
    /** The residual is within the tolerance or at the rounding floor, and not by an accident of units. */
    CONVERGED,
    /** The paper's stop fired at a point that has not converged. */
    STEP_RULE_MET,
    ITERATION_LIMIT,
    /** The iterate no longer moves, and it is not a solution, or a player can gain by leaving it. */
    STALLED,
    DIVERGED,
    /** F has no value at a point that the method needs. */
    UNDEFINED,
    CANCELLED;

    /** The name in results, such as {@code step-rule-met}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
