package bfplab.solver;

/** Watches a run on the solver's thread. The steps and their arrays are reused, so copy what must outlast a call. */
public interface Observer {
    Observer NONE = new Observer() {};

    /** The feasible start, before any step. The residual is NaN if F is undefined there. */
    default void onStart(double[] x, double residual) {}

    default void onInnerStep(InnerStep step) {}

    default void onOuterStep(OuterStep step) {}

    /** Asked after every inner step. */
    default boolean isCancelled() {
        return false;
    }
}
