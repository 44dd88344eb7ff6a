package bfplab.solver;

/**
 * Watches a run, on the thread that solves. The solver reuses the steps and their arrays: do not change them, and copy
 * what you need after a call.
 */
public interface Observer {
    /** The observer that does nothing and never cancels. */
    Observer NONE = new Observer() {};

    /**
     * Is called once, before any step.
     *
     * @param x the feasible start, in an array that the solver reuses
     * @param residual the residual at the start, or NaN if F is undefined there
     */
    default void onStart(double[] x, double residual) {}

    /**
     * Is called after each inner step.
     *
     * @param step the step, which is valid only during this call
     */
    default void onInnerStep(InnerStep step) {}

    /**
     * Is called after each outer iteration.
     *
     * @param step the step, which is valid only during this call
     */
    default void onOuterStep(OuterStep step) {}

    /**
     * Tells the solver whether to stop. It is asked after every inner step, and sometimes between them.
     *
     * @return true to end the run with {@link Status#CANCELLED}. The default is false
     */
    default boolean isCancelled() {
        return false;
    }
}
