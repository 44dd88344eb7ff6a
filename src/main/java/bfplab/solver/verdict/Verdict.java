package bfplab.solver.verdict;

import bfplab.problem.Box;
import bfplab.problem.Vectors;
import bfplab.solver.run.Workspace;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether the current iterate is a solution. A small residual is not enough, since it depends on units: what is
 * left of each Fᵢ must be no more than a small relative change of each variable would make up. docs/mathematics.md
 * states the test.
 */
final class Verdict {
    private static final double ROUNDING = 8 * Math.ulp(1.0);
    /** Accepted in place of {@link #ROUNDING} once a method can get no further, as when F's terms cancel. */
    private static final double COARSE_ROUNDING = 1e-11;

    private static final double SETTLED = 1e-4;
    private static final double FALLEN = 1e-3;

    private final Workspace work;
    private final double tolerance;
    private final boolean isFeasible;
    private final Growth growth;
    private @Nullable Sensitivity sensitivity;
    private int firstProbed;
    private int nextProbe;
    private long vanishedWhenProbed;

    /** How nearly a run has come to rest. */
    enum Rest {
        /** Its steps are tiny beside ‖x‖. */
        CREEPING,
        /** And its residual has long stopped falling. */
        STUCK,
        /** No variable has moved for long. */
        MOTIONLESS
    }

    /**
     * One test's terms.
     *
     * @param accuracy the relative change allowed in each variable that is free to move
     * @param rounding the same for those on a face too
     * @param ceiling the most that may be left of F in a variable that has grown
     */
    private record Terms(double accuracy, double rounding, double ceiling) {}

    Verdict(Workspace work, double tolerance, boolean isFeasible) {
        this.isFeasible = isFeasible;
        this.work = work;
        this.tolerance = tolerance;
        growth = new Growth(work);
    }

    /** To be called after every outer step. */
    void observe() {
        growth.observe();
    }

    /** To be called when the run goes on from the iterate. */
    void moveOn() {
        growth.mark();
    }

    /** At its last chance the run ends either way, so no evaluation need be spared. */
    boolean isWithinTolerance(boolean isLastChance) {
        return work.residual <= tolerance
                && terms(Math.max(4 * tolerance, COARSE_ROUNDING), ROUNDING)
                        .filter(terms -> inTheSet(
                                terms, () -> passesByDiagonal(terms) || passesByProbes(terms, isLastChance, false)))
                        .isPresent();
    }

    boolean isAtRoundingFloor(Rest rest) {
        boolean isLastChance = rest == Rest.MOTIONLESS;
        return terms(rest == Rest.CREEPING ? ROUNDING : COARSE_ROUNDING, isLastChance ? ROUNDING : 0)
                .filter(terms -> inTheSet(
                        terms,
                        () -> passesByProbes(terms, isLastChance, rest != Rest.CREEPING && work.residual <= tolerance)))
                .isPresent();
    }

    /** Whether a variable is down to the rounding of its own past, where it may jitter for ever. */
    boolean isNoise(int variable) {
        return hasVanished(variable, ROUNDING);
    }

    /** The iterate with 0 for each variable that is tiny beside its own past, if that is another point and F has a value there. */
    Optional<double[]> withVanishedVariablesAtZero() {
        double[] point = work.vector();
        Arrays.setAll(point, i -> hasVanished(i, Math.max(4 * tolerance, COARSE_ROUNDING)) ? 0 : work.x[i]);
        work.set.project(point, point);
        return Optional.of(point)
                .filter(zeroed -> !Arrays.equals(zeroed, work.x) && work.tryCheck(zeroed, work.nextValue));
    }

    /** A typed method may leave x outside the set. Then x must be next to its projection, and that must pass. */
    private boolean inTheSet(Terms terms, BooleanSupplier test) {
        if (isFeasible) {
            return test.getAsBoolean();
        }
        double[] x = work.x;
        double[] value = work.value;
        double[] nearest = work.vector();
        work.set.project(x, nearest);
        if (Arrays.equals(nearest, x)) {
            return test.getAsBoolean();
        }
        if (!IntStream.range(0, x.length)
                .allMatch(i -> Math.abs(nearest[i] - x[i]) <= terms.accuracy() * Math.abs(x[i])
                        || (hasVanished(i, terms.accuracy())
                                && Math.abs(nearest[i]) <= terms.accuracy() * growth.peak[i]))) {
            return false;
        }
        try {
            work.x = nearest;
            work.value = work.vector();
            return work.tryCheck(nearest, work.value) && test.getAsBoolean();
        } finally {
            work.x = x;
            work.value = value;
        }
    }

    /** Far enough out, even an F that has no zero is small beside x. So x must have settled, and F fallen on the way. */
    private Optional<Terms> terms(double accuracy, double rounding) {
        if (!growth.isSuspect()) {
            return Optional.of(new Terms(accuracy, rounding, Double.POSITIVE_INFINITY));
        }
        return work.step.norm > Math.max(SETTLED, accuracy) * work.size
                ? Optional.empty()
                : Optional.of(new Terms(accuracy, rounding, FALLEN * growth.earlyForce()));
    }

    /** The diagonal understates how F responds, but costs no evaluation. */
    private boolean passesByDiagonal(Terms terms) {
        double[] changes = work.nextValue;
        if (!(work.set instanceof Box) || !work.operator.diagonal(work.x, changes)) {
            return false;
        }
        double[] x = work.x;
        for (int i = 0; i < changes.length; i++) {
            changes[i] = Math.abs(changes[i] * x[i]);
        }
        return Vectors.isFinite(changes)
                && isBalanced(x, work.value, terms, changes, changes)
                && !growth.hasFadedOut(changes);
    }

    /** Old probes only say when new ones are worth their evaluations; no point passes on them. */
    private boolean passesByProbes(Terms terms, boolean isLastChance, boolean excusesNoise) {
        int k = work.step.index;
        long vanished = IntStream.range(0, work.x.length)
                .filter(i -> hasVanished(i, terms.accuracy()))
                .count();
        if (sensitivity == null) {
            sensitivity = new Sensitivity(work);
            firstProbed = k;
        } else if (!isLastChance
                && k < nextProbe
                && vanished <= vanishedWhenProbed
                && !isBalanced(work.x, work.value, terms, sensitivity.along, sensitivity.across)) {
            return false;
        }
        nextProbe = k + 1 + (k - firstProbed) / 8;
        vanishedWhenProbed = vanished;
        double[] scale = work.vector();
        Arrays.setAll(scale, i -> excusesNoise && isNoise(i) ? growth.peak[i] : Math.abs(work.x[i]));
        sensitivity.measure(scale);
        boolean standsForZero =
                IntStream.range(0, scale.length).anyMatch(i -> work.x[i] != 0 && scale[i] != Math.abs(work.x[i]));
        if (!standsForZero && passesAsItIs(terms, sensitivity)) {
            return true;
        }
        sensitivity.measureAcross(scale);
        if (growth.hasFadedOut(sensitivity.across)) {
            return false;
        }
        return (!standsForZero && passesAsItIs(terms, sensitivity))
                || passesWhenSnapped(terms, sensitivity, true)
                || passesWhenSnapped(terms, sensitivity, false);
    }

    private boolean passesAsItIs(Terms terms, Sensitivity known) {
        return isBalanced(work.x, work.value, terms, known.along, known.across)
                && !growth.hasFadedOut(known.across)
                && hasValueOnBoundary();
    }

    /**
     * No relative accuracy can be had at 0, so the point with its vanished variables at 0, and those next to a bound on
     * it, is tested in x's place: first with only those whose own Fᵢ is out of balance, then with all.
     */
    private boolean passesWhenSnapped(Terms terms, Sensitivity known, boolean unbalancedOnly) {
        double[] point = work.next;
        boolean differs = false;
        for (int i = 0; i < point.length; i++) {
            boolean isBalanced = Math.abs(work.value[i]) <= terms.accuracy() * known.along[i];
            double snapped =
                    hasVanished(i, terms.accuracy()) ? 0 : isBalanced ? work.x[i] : nearBound(i, terms.accuracy());
            point[i] = isBalanced && unbalancedOnly ? work.x[i] : snapped;
            differs |= snapped != work.x[i] && isBalanced != unbalancedOnly;
        }
        if (!differs) {
            return false;
        }
        work.set.project(point, point);
        return work.tryCheck(point, work.nextValue)
                && isBalanced(point, work.nextValue, terms, known.along, known.across);
    }

    private double nearBound(int i, double accuracy) {
        double bound = work.set instanceof Box box ? (work.value[i] > 0 ? box.lower(i) : box.upper(i)) : work.x[i];
        return Math.abs(bound - work.x[i]) <= accuracy * Math.abs(work.x[i]) ? bound : work.x[i];
    }

    /** Only a box's projection keeps the rounding of one variable out of the others. */
    private boolean hasVanished(int i, double accuracy) {
        return Math.abs(work.x[i])
                <= Math.max(accuracy * growth.peak[i], work.set instanceof Box ? 0 : ROUNDING * work.size);
    }

    /** Other sets than a box count a face as touched from just inside, where F may have a value that it lacks on it. */
    private boolean hasValueOnBoundary() {
        double force = Vectors.norm(work.value);
        if (work.set instanceof Box || force == 0) {
            return true;
        }
        Vectors.descend(work.x, COARSE_ROUNDING * work.size / force, work.value, work.next);
        work.set.project(work.next, work.next);
        return work.tryCheck(work.next, work.nextValue);
    }

    private boolean isBalanced(double[] point, double[] value, Terms terms, double[] along, double[] across) {
        double[] allowance = work.scratch;
        double accuracy = terms.accuracy();
        double rounding = terms.rounding();
        for (int i = 0; i < allowance.length; i++) {
            allowance[i] = accuracy * along[i] + rounding * across[i];
        }
        for (int i = 0; terms.ceiling() < Double.POSITIVE_INFINITY && i < allowance.length; i++) {
            if (growth.hasGrown(i)) {
                if (Math.ulp(along[i]) > terms.ceiling()) {
                    return false;
                }
                allowance[i] = Math.min(allowance[i], terms.ceiling());
            }
        }
        return NormalConeTest.holds(work.set, point, value, allowance, accuracy);
    }
}
