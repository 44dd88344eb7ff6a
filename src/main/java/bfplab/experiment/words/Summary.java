package bfplab.experiment.words;

import bfplab.problem.Numbers;
import bfplab.scenario.Scenario;
import bfplab.solver.Method;
import bfplab.solver.Result;
import bfplab.solver.Status;
import java.util.Optional;
import java.util.Set;

/** How a run ended, in plain words. */
public final class Summary {
    private static final double CRAWLING_MILLIS = 1500;

    private Summary() {}

    /** The result's warnings give the remedy. The true error is NaN where it is unknown. */
    public static String sentence(Result result, double tolerance, double trueError) {
        String residual = "residual " + Numbers.brief(result.residual());
        String counts = Numbers.count(result.outerIterations()) + " outer and "
                + Numbers.count(result.innerIterations()) + " inner steps";
        String error = Double.isNaN(trueError) ? "" : ", true error " + Numbers.brief(trueError);
        return switch (result.status()) {
            case CONVERGED ->
                "Converged" + (result.residual() > tolerance ? " to the limit of rounding" : "") + ": " + counts + ", "
                        + residual + ", " + duration(result.solveMillis()) + ".";
            case STEP_RULE_MET ->
                "Not converged: the paper's stop fired after " + counts + ", but the steps were only small: " + residual
                        + error + ". The residual stop goes on to the solution.";
            case ITERATION_LIMIT ->
                "Not converged: stopped at the iteration limit after " + counts + ", " + residual + error + ".";
            case STALLED -> "Not converged: the iterate stopped moving after " + counts + ", " + residual + error + ".";
            case DIVERGED -> "Diverged: the iterate ran away after " + counts + ".";
            case UNDEFINED -> "Not converged: the method could not go on after " + counts + ".";
            case CANCELLED -> "Cancelled after " + counts + ", " + residual + ".";
        };
    }

    /** Whether a run of this scenario that has taken so long, or ended so, would likely go better by Newton's method. */
    public static boolean callsForNewton(Scenario scenario, double millis, Optional<Status> ending) {
        boolean crawls = millis > CRAWLING_MILLIS
                && ending.filter(Set.of(Status.DIVERGED, Status.UNDEFINED)::contains)
                        .isEmpty();
        return !Set.of(Method.NEWTON, Method.DIRECT)
                        .contains(scenario.settings().method())
                && (crawls
                        || ending.filter(Set.of(Status.STALLED, Status.ITERATION_LIMIT)::contains)
                                .isPresent());
    }

    public static String duration(double millis) {
        return millis < 1000
                ? Numbers.rounded(millis, millis < 100 ? 2 : 3) + " ms"
                : Numbers.brief(millis / 1000) + " s";
    }
}
