package bfplab.solver.adaptive;

import bfplab.solver.Status;
import bfplab.solver.run.EarlyEnd;
import bfplab.solver.run.Workspace;
import java.util.function.BooleanSupplier;

/** The adaptive method's choice of c and of λ, the slope of F as lately observed. The inner map uses α = 1 + cλ. */
final class StepSizes {
    /** Λ is this many times the steepest slope at the start of an early step. */
    private static final double HEADROOM = 1e12;

    private static final double LARGEST_ALPHA = 1e12;
    private static final double LARGEST_C = 1e200;
    /** With cλ below this, c is small enough, and a failure is the fault of the mixing. */
    private static final double SMALL_STEP = 0.1;

    private static final double SHRINK = 4;
    private static final double STRETCH = 16;
    private static final double FASTEST_RISE = 100;

    private final Subproblem subproblem;
    private double lambda;
    private double ceiling;
    /** The λ to return to after a failed attempt, which may have gone to where F is far steeper. */
    private double trusted;

    private double plannedC;
    private boolean hasRaisedC;

    StepSizes(Subproblem subproblem) {
        this.subproblem = subproblem;
    }

    /** In the metric of the diagonal the slope is near 1, so the first step can be longer than on a guess. */
    void guess(Workspace work) {
        boolean isScaled = subproblem.metric.isScaled();
        lambda = isScaled ? 1 : 1 / work.guessStepLength();
        subproblem.c = (isScaled ? 100 : 10) / lambda;
    }

    void raiseCeiling() {
        ceiling = Math.max(ceiling, HEADROOM * lambda);
    }

    void beginOuterStep() {
        plannedC = subproblem.c;
        trusted = lambda;
        hasRaisedC = false;
    }

    double lambda() {
        return lambda;
    }

    double alpha() {
        return 1 + subproblem.c * Math.min(lambda, ceiling);
    }

    /** λ follows the slope over the latest inner step, but rises and falls only by a limited factor. */
    void observeSlope() {
        double observed = Double.isFinite(subproblem.slope) ? Math.min(subproblem.slope, FASTEST_RISE * lambda) : 0;
        lambda = Math.max(Math.max(observed, lambda / SHRINK), Double.MIN_NORMAL);
    }

    void afterOvershoot() {
        lambda = trusted;
    }

    /** c is quartered, unless the attempt began with mixing and cλ is small. */
    void afterFailure(boolean beganWithMixing) {
        if (!(beganWithMixing && subproblem.c * Math.min(lambda, ceiling) < SMALL_STEP)) {
            subproblem.c /= SHRINK;
        }
        if (!(subproblem.c > Double.MIN_NORMAL)) {
            throw new EarlyEnd(Status.UNDEFINED);
        }
        trusted *= SHRINK;
        lambda = Math.min(lambda, trusted);
    }

    /** If c served as planned, it grows tenfold after a short inner loop and threefold after a moderate one. */
    void afterSuccess(int innerSteps, int memory) {
        if (subproblem.c == plannedC) {
            double growth = innerSteps <= 3 ? 10 : innerSteps <= Math.min(memory, 10) + 5 ? 3 : 1;
            subproblem.c = Math.max(plannedC, Math.min(growth * plannedC, Math.min(LARGEST_ALPHA / lambda, LARGEST_C)));
        }
    }

    /**
     * A plain step that rounds to nothing was only too short. So λ is lowered until the step moves, and in one inner step of
     * each outer step c is raised too.
     */
    void lengthenUntil(BooleanSupplier moves) {
        boolean mayRaiseC = !hasRaisedC;
        while (!moves.getAsBoolean()) {
            if (alpha() > 2) {
                lambda = Math.min(lambda, ceiling) / STRETCH;
            } else if (mayRaiseC && subproblem.c < LARGEST_C) {
                subproblem.c *= STRETCH;
                hasRaisedC = true;
            } else {
                return;
            }
        }
    }
}
