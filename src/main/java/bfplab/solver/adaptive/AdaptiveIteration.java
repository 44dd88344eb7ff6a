package bfplab.solver.adaptive;

import bfplab.problem.Vectors;
import bfplab.solver.Status;
import bfplab.solver.run.ContractionKind;
import bfplab.solver.run.EarlyEnd;
import bfplab.solver.run.Iteration;
import bfplab.solver.run.StepExplanation;
import bfplab.solver.run.Workspace;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A proximal point method that needs no L: Solodov and Svaiter's hybrid scheme, with BFP's inner map and Anderson
 * mixing. docs/mathematics.md shows why it converges for every monotone, locally Lipschitz F that has a solution.
 */
public final class AdaptiveIteration implements Iteration {
    /** σ: an inner point y is accepted when its error is at most this share of ‖y − x^k‖. */
    private static final double RELATIVE_ERROR = 0.9;
    /** The metric, the error budget and the ceiling on λ are fixed after this many iterations, as the proof needs. */
    private static final int SETTLING = 1000;

    private static final int LONGEST_ATTEMPT = 60;

    private static final double SLOPE_HEADROOM = 1e12;
    private static final double SMALL_STEP = 0.1;
    private static final double LARGEST_ALPHA = 1e12;
    private static final double LARGEST_STEP = 1e200;
    private static final double STRETCH = 16;
    private static final int ALWAYS_WATCHED = 2000;
    /** An error this many times the least so far shows that the mixture has gone astray. */
    private static final double ASTRAY = 10;

    private final double tolerance;
    private @Nullable State state;

    public AdaptiveIteration(double tolerance) {
        this.tolerance = tolerance;
    }

    @Override
    public StepExplanation explain(StepExplanation.Facts facts) {
        boolean corrects = facts.isLast() && Double.isNaN(facts.testValue());
        return StepExplanation.of(
                        corrects
                                ? "Correct: z = xᵏ − cₖD⁻¹(F + ν)"
                                : "z = ū − (ū − xᵏ + cₖD⁻¹F̄)/α, from a mix of recent points",
                        facts.proximalParameters(),
                        "uʲ⁺¹")
                .testing("Leave the inner loop if the error ‖e‖ ≤ " + RELATIVE_ERROR + " ‖uʲ⁺¹ − xᵏ‖", "");
    }

    @Override
    public void advance(int k, Workspace work) {
        if (state == null) {
            state = new State(work);
        }
        state.advance(k);
    }

    @Override
    public boolean usesResidual() {
        return true;
    }

    @Override
    public boolean solvesEveryMonotoneProblem() {
        return true;
    }

    @Override
    public ContractionKind contractionKind() {
        return ContractionKind.INNER_ERROR;
    }

    /** What a run carries from one iteration to the next. */
    private final class State {
        private final Workspace work;
        private final Subproblem subproblem;
        private final AndersonMixer mixer;
        /** λ: the slope of F as lately observed, in the metric. The inner map uses α = 1 + c λ. */
        private double slope;

        private double slopeCeiling;
        private double lastForce = Double.POSITIVE_INFINITY;
        private double budget;
        private int uncorrected;
        private int steps;
        private boolean hasOffered;
        private boolean hasRaised;
        private boolean mayRestrain;
        private boolean wasRestrained;

        State(Workspace work) {
            this.work = work;
            subproblem = new Subproblem(work.set);
            mixer = new AndersonMixer(work.set);
            mixer.restartFrom(work.x, work.value);
        }

        void advance(int k) {
            subproblem.x = work.x;
            Metric metric = subproblem.metric;
            if ((k < SETTLING && metric.update(work)) || k == 0) {
                slope = metric.isScaled() ? 1 : 1 / work.guessStepLength();
                // The diagonal gives the slope, so the first step can be bolder than on a guess.
                subproblem.c = (metric.isScaled() ? 100 : 10) / slope;
            }
            hasRaised = false;
            mayRestrain = k < SETTLING;
            double planned = subproblem.c;
            double trustedSlope = slope;
            slopeCeiling = k < SETTLING ? Math.max(slopeCeiling, SLOPE_HEADROOM * slope) : slopeCeiling;
            for (boolean mixed = mixer.isMixing(); !(solveSubproblem() && finish(k)); mixed = false) {
                if (wasRestrained) {
                    slope = trustedSlope;
                    mixer.restartFrom(work.x, work.value);
                    continue;
                }
                // Where c is small already, the mixing is to blame, and a plain attempt comes before a shorter step.
                subproblem.c /= mixed && subproblem.c * Math.min(slope, slopeCeiling) < SMALL_STEP ? 1 : 4;
                if (!(subproblem.c > Double.MIN_NORMAL)) {
                    throw new EarlyEnd(Status.UNDEFINED);
                }
                // A failed attempt may have strayed to where F is far steeper than here.
                trustedSlope *= 4;
                slope = Math.min(slope, trustedSlope);
                mixer.restartFrom(work.x, work.value);
            }

            if (subproblem.c == planned) {
                double growth = steps <= 3 ? 10 : steps <= Math.min(mixer.memory(), 10) + 5 ? 3 : 1;
                subproblem.c =
                        Math.max(planned, Math.min(growth * planned, Math.min(LARGEST_ALPHA / slope, LARGEST_STEP)));
            }
        }

        /** Runs the inner loop, and says whether its last point passed the test. */
        private boolean solveSubproblem() {
            double firstError = Double.NaN;
            double leastError = Double.POSITIVE_INFINITY;
            int sinceLeast = 0;
            int longest = Math.max(LONGEST_ATTEMPT, 2 * mixer.memory());
            for (steps = 1; steps <= longest && sinceLeast <= patience(leastError); steps++) {
                boolean mixed = mixer.isMixing();
                if (!innerStep()) {
                    return false;
                }
                double error = subproblem.error;
                firstError = steps == 1 ? error : firstError;
                work.step.observedContraction =
                        steps == 1 ? Double.NaN : Math.pow(error / firstError, 1.0 / (steps - 1));
                boolean motionless = subproblem.reach == 0 && Double.isNaN(subproblem.slope);
                if (error <= RELATIVE_ERROR * subproblem.reach || (motionless && !mixed) || isWorthOffering()) {
                    return true;
                }
                if (motionless) {
                    // Only a plain step that stays put shows that rounding allows no more.
                    mixer.restartFrom(work.x, work.value);
                    sinceLeast = 0;
                }
                sinceLeast = error < 0.9 * leastError ? 0 : sinceLeast + 1;
                leastError = Math.min(leastError, error);
                if (mixed && sinceLeast > 0) {
                    mixer.takeMoreCare();
                }
            }
            return false;
        }

        /** On a rotation the error stands still until the memory spans the space, so a level error is waited out. */
        private int patience(double leastError) {
            boolean isLevel = subproblem.error <= ASTRAY * leastError && mixer.isFilling();
            return (isLevel ? mixer.memory() : Math.min(mixer.memory(), 4)) + 1;
        }

        /**
         * A plain step that rounds to nothing says only that it was too short. So λ is lowered until it moves, and once an
         * iteration c is raised too. A null step is thus accepted only after the shortest real one has failed the test.
         */
        private double planStep(Sample to) {
            boolean mayRaise = !hasRaised;
            while (true) {
                double alpha = 1 + subproblem.c * Math.min(slope, slopeCeiling);
                mixer.step(subproblem, alpha, work.scratch);
                work.project(work.scratch, to.point());
                if (mixer.isMixing() || work.residual == 0 || !Arrays.equals(to.point(), work.x)) {
                    return alpha;
                } else if (alpha > 2) {
                    slope = Math.min(slope, slopeCeiling) / STRETCH;
                } else if (mayRaise && subproblem.c < LARGEST_STEP) {
                    subproblem.c *= STRETCH;
                    hasRaised = true;
                } else {
                    return alpha;
                }
            }
        }

        /** Takes one step of the inner map, and says whether F has a value where it lands. */
        private boolean innerStep() {
            Sample from = mixer.latest();
            Sample to = mixer.spare();
            double alpha = planStep(to);

            work.step.alpha = alpha;
            work.step.proximalStep = subproblem.c;
            double norm = work.isObserved() ? Vectors.distance(to.point(), from.point()) : Double.NaN;
            if (!tryEvaluate(to.point(), to.value())) {
                work.reportInner(from.point(), to.point(), norm, Double.NaN, Double.NaN);
                return false;
            }
            subproblem.measure(from, to, work.scratch, alpha);
            mixer.keepSpare();
            double observed = Double.isFinite(subproblem.slope) ? Math.min(subproblem.slope, 100 * slope) : 0;
            slope = Math.max(Math.max(observed, slope / 4), Double.MIN_NORMAL);

            work.reportInner(from.point(), to.point(), norm, subproblem.error, RELATIVE_ERROR * subproblem.reach);
            return Double.isFinite(subproblem.error + subproblem.reach);
        }

        /** The first inner point to meet the tolerance is passed on at once, since it usually ends the run. */
        private boolean isWorthOffering() {
            boolean likely = lastForce < Double.POSITIVE_INFINITY
                    && work.residual * subproblem.force <= 3 * tolerance * lastForce;
            if (hasOffered
                    || !likely
                    || work.residual <= tolerance
                    || work.set.residual(mixer.latest().point(), mixer.latest().value(), work.next) > tolerance) {
                return false;
            }
            hasOffered = true;
            return true;
        }

        /** Takes y itself while that pays and a summable budget covers its error; otherwise the safe correction. */
        private boolean finish(int k) {
            Sample y = mixer.latest();
            budget = k < SETTLING ? Math.max(budget, 100 * subproblem.reach) : budget;
            boolean pays = subproblem.force <= 0.9 * lastForce || subproblem.error <= 0.1 * subproblem.reach;
            lastForce = subproblem.force;

            boolean mayBeCorrected = subproblem.reach > 0 && subproblem.error <= RELATIVE_ERROR * subproblem.reach;
            if (!mayBeCorrected || (pays && subproblem.error <= budget / Math.pow(uncorrected + 1.0, 2))) {
                uncorrected++;
                Vectors.copy(y.point(), work.next);
                Vectors.copy(y.value(), work.nextValue);
                return true;
            }
            subproblem.correct(y, work.scratch);
            work.project(work.scratch, work.next);
            work.reportInner(y.point(), work.next, Vectors.distance(work.next, y.point()), Double.NaN, Double.NaN);
            return tryEvaluate(work.next, work.nextValue);
        }

        /** Whether F has a value at the point, and no variable has overshot on the way there. */
        private boolean tryEvaluate(double[] point, double[] value) {
            boolean defined = work.tryEvaluate(point, value);
            // On a large problem the search is spared unless the norm shows trouble.
            boolean isSuspect = point.length <= ALWAYS_WATCHED || !defined || slope > ASTRAY;
            wasRestrained = mayRestrain && isSuspect && subproblem.metric.restrain(work, point, value);
            return defined && !wasRestrained;
        }
    }
}
