package bfplab.solver;

import java.util.List;

/**
 * The end of a run.
 *
 * @param x the last outer iterate
 * @param residual ‖x − P(x − F(x))‖, or NaN if F is undefined at the start
 * @param evaluations every call of F, stop tests included
 * @param solveMillis the time spent solving, without the observer's work between outer iterations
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
    public boolean isConverged() {
        return status == Status.CONVERGED;
    }
}
