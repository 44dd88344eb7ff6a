package bfplab.solver;

import bfplab.problem.Box;
import bfplab.problem.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether the current iterate is a solution. A small residual is not enough, since it depends on the units of F
 * and x: what is left of F must also be no more than a small relative change of x would make up.
 */
final class Verdict {
    private static final double ROUNDING = 8 * Math.ulp(1.0);
    /** Accepted in place of {@link #ROUNDING} once a method can get no further, as when F's terms cancel. */
    private static final double COARSE_ROUNDING = 1e-11;

    private static final double GROWTH_TO_SUSPECT = 100;
    private static final double SETTLED = 1e-4;
    /** The longest trial step, in sizes of x. A longer one would drown in the projection's rounding. */
    private static final double LONGEST_STEP = 1e4;

    private final Workspace work;
    private final double tolerance;
    private final double[] start;
    private final double[] startValue;
    private final double startSize;
    private final Growth growth;
    private final Sensitivity sensitivity;
    private @Nullable Boolean originSolves;

    Verdict(Workspace work, double tolerance) {
        this.work = work;
        this.tolerance = tolerance;
        start = work.x.clone();
        startValue = work.value.clone();
        startSize = work.size;
        growth = new Growth(work);
        sensitivity = new Sensitivity(work);
    }

    /** To be called after every outer step. */
    void observe() {
        growth.observe();
    }

    boolean isWithinTolerance() {
        double accuracy = Math.max(4 * tolerance, COARSE_ROUNDING);
        return work.residual <= tolerance && (hasCollapsedOnSolution(accuracy) || isAccurate(accuracy, true));
    }

    boolean isAtRoundingFloor(boolean stuck) {
        double accuracy = stuck ? COARSE_ROUNDING : ROUNDING;
        if (stuck && work.residual <= tolerance && work.size <= ROUNDING * startSize) {
            // The solution is the origin but for F's rounding, so only the start gives a scale.
            return evaluateAtOrigin() && isBalanced(accuracy * startSize, sensitivity.near(startSize));
        }
        return hasCollapsedOnSolution(accuracy) || isAccurate(accuracy, false);
    }

    /** No relative accuracy can be had at a solution of 0, so the origin itself is tested. */
    private boolean hasCollapsedOnSolution(double accuracy) {
        if (work.size > accuracy * startSize) {
            return false;
        }
        if (originSolves == null) {
            originSolves = evaluateAtOrigin()
                    && work.set.residual(work.next, work.nextValue, work.scratch)
                            <= (work.set instanceof Box ? 0 : ROUNDING * Vectors.norm(work.nextValue));
        }
        return originSolves;
    }

    /** Whether the origin is feasible and F has a value there. */
    private boolean evaluateAtOrigin() {
        Arrays.fill(work.next, 0);
        work.set.project(work.next, work.next);
        return Vectors.largest(work.next) == 0 && work.tryEvaluate(work.next, work.nextValue);
    }

    private boolean isAccurate(double accuracy, boolean diagonalWillDo) {
        double scale = Vectors.largest(work.x);
        boolean grown = work.size > GROWTH_TO_SUSPECT * startSize;
        if (scale == 0 || (grown && work.step.norm > SETTLED * work.size && work.step.norm > accuracy * work.size)) {
            return false;
        }
        double[] slopes =
                diagonalWillDo && work.set instanceof Box ? sensitivity.diagonalOrNear(scale) : sensitivity.near(scale);
        double radius = accuracy * scale;
        if (grown) {
            // Far enough out, even an F that has no zero is small beside x. It must have fallen on the way there too.
            radius = Math.min(
                    radius, 1e-3 * growth.leastForceBelow(work.size / GROWTH_TO_SUSPECT) / Vectors.largest(slopes));
        }
        return radius >= Math.ulp(scale) && !hasFadedOut(slopes) && isBalanced(radius, slopes);
    }

    /** Whether part of F has become a flat 0 on a way that leads on for ever, as exp(−x) does when it underflows. */
    private boolean hasFadedOut(double[] slopes) {
        if (Arrays.stream(slopes).noneMatch(slope -> slope == 0)) {
            return false;
        }
        double[] ahead = work.next;
        for (int i = 0; i < ahead.length; i++) {
            boolean flat = work.value[i] == 0 && slopes[i] == 0 && startValue[i] != 0;
            ahead[i] = flat ? work.x[i] + 1e6 * (work.x[i] - start[i]) : work.x[i];
        }
        double reach = Vectors.distance(ahead, work.x);
        work.set.project(ahead, ahead);
        return reach > 0 && Vectors.distance(ahead, work.x) > reach / 10;
    }

    /** Whether a move of {@code radius} would cancel F or reach the boundary, at a point where F has a value. */
    private boolean isBalanced(double radius, double[] slopes) {
        return work.set instanceof Box box
                ? isBalancedInBox(box, radius, slopes)
                : isBalancedByProjection(radius, slopes);
    }

    private boolean isBalancedInBox(Box box, double radius, double[] slopes) {
        double[] target = work.next;
        double[] gap = work.nextValue;
        box.residual(work.x, work.value, gap);
        Vectors.copy(work.x, target);
        boolean moved = false;
        for (int i = 0; i < target.length; i++) {
            // One rarely taken branch: a coordinate that rests on its bound has a gap of 0, and drops out.
            if (!(Math.min(Math.abs(gap[i]) * Double.MAX_VALUE, Math.abs(work.value[i])) <= radius * slopes[i])) {
                target[i] = work.value[i] > 0 ? box.lower(i) : box.upper(i);
                if (!(Math.abs(target[i] - work.x[i]) <= radius)) {
                    return false;
                }
                moved |= target[i] != work.x[i];
            }
        }
        return !moved || work.tryEvaluate(target, work.nextValue);
    }

    /** Coordinates that balance alone are set aside, so that a steep one cannot vouch for a flat one. */
    private boolean isBalancedByProjection(double radius, double[] slopes) {
        double[] rest = work.nextValue;
        double steepest = 0;
        for (int i = 0; i < rest.length; i++) {
            boolean balanced = Math.abs(work.value[i]) <= radius * slopes[i];
            rest[i] = balanced ? 0 : work.value[i];
            steepest = Math.max(steepest, balanced ? 0 : slopes[i]);
        }
        double force = Vectors.norm(rest);
        if (force == 0) {
            return true;
        }
        double[] target = work.next;
        double length = Math.min(1 / steepest, LONGEST_STEP * Math.max(work.size, radius) / force);
        work.projectStep(work.x, length, rest, target);
        double allowed = radius * Math.sqrt(target.length) + ROUNDING * length * force;
        return Vectors.distance(target, work.x) <= allowed && work.tryEvaluate(target, work.nextValue);
    }
}
