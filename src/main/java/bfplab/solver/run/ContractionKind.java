package bfplab.solver.run;

/** What a method's observed contraction is measured on. Runs of different kinds must not share a chart of it. */
public enum ContractionKind {
    /** The largest ratio of successive steps of an inner loop that repeats a map. */
    INNER_STEPS,
    /** The mean factor by which an inner step lowers the subproblem's error. */
    INNER_ERROR,
    /** The ratio of successive outer steps. */
    OUTER_STEPS
}
