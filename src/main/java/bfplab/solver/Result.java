package bfplab.solver;

import java.util.List;

/**
 * The end of a run, whether it succeeded or failed.
 *
 * @param status how the run ended
 * @param method the method that reached x. After a run of {@link Method#AUTO}, it is one of the methods that were tried
 * @param x the last outer iterate, or the start if no step was finished. The array is not copied, and the solver does
 *     not use it again
 * @param residual ‖x − P(x − F(x))‖, or NaN if F is undefined at the start
 * @param outerIterations the number of finished outer iterations
 * @param innerIterations the number of inner steps in the whole run
 * @param evaluations the number of calls of F, stop tests included
 * @param solveMillis the milliseconds spent solving, without the observer's work between outer iterations
 * @param warnings messages for the user, such as the cause of a failure. A run that has converged may have some too
 */
public record Result(
        Status status,
        Method method,
        double[] x,
        double residual,
        int outerIterations,
        long innerIterations,
        long evaluations,
        double solveMillis,
        List<String> warnings) {
    /** {@return whether the status is {@link Status#CONVERGED}} */
    public boolean isConverged() {
        return status == Status.CONVERGED;
    }
}
