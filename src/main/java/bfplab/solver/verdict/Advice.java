package bfplab.solver.verdict;

import bfplab.solver.Method;
import bfplab.solver.SolverSettings;
import bfplab.solver.Status;
import bfplab.solver.run.Common;
import java.util.Optional;

/** What would help a run that has failed. */
public final class Advice {
    /** What to add when a run stalls on an F that may jump. */
    public static final String ON_JUMPS =
            "If that does not help, the solution may lie on a jump of F, where no method can settle. A kink in a profit or a price makes one, as do sign and floor. Write sqrt(u^2 + 1e-6) for abs(u), or give a player a new variable t for min(a, b), with the constraints t <= a and t <= b.";

    private Advice() {}

    public static Optional<String> on(Status status, SolverSettings settings, Trend trend, boolean seemsMonotone) {
        boolean isAdaptive = settings.method().scheme().tunesItself();
        String otherwise = !seemsMonotone
                ? "another start"
                : settings.method() == Method.NEWTON
                        ? "another start, or the method bfp-adaptive"
                        : "the method newton";
        boolean hasStep = !Common.after().containsAll(settings.method().scheme().parameters());
        String shorter = !hasStep || !seemsMonotone ? otherwise : "a shorter step, or " + otherwise;
        return Optional.ofNullable(
                switch (status) {
                    case ITERATION_LIMIT ->
                        trend.isFalling()
                                ? (trend.isCrawling() && isAdaptive
                                        ? "The residual falls only very slowly. Try " + otherwise + "."
                                        : "The residual is still falling. Raise the limit, or try " + otherwise + ".")
                                : (trend.isRising() ? "The residual is growing" : "The residual has stopped falling")
                                        + ", so more steps are unlikely to help. Try " + shorter + ".";
                    case STALLED -> "Try " + (!hasStep || !seemsMonotone ? "" : "a longer step, or ") + otherwise + ".";
                    case DIVERGED ->
                        isAdaptive && seemsMonotone
                                ? "There seems to be no solution. Bound the variables that grow, or check the signs in F."
                                : "The method does not suit this problem, or nothing solves it. Try " + shorter + ".";
                    case UNDEFINED ->
                        "F has no value at a point that the method needs. Try another start, or bounds that keep x where F has one.";
                    case CONVERGED, STEP_RULE_MET, CANCELLED -> null;
                });
    }
}
