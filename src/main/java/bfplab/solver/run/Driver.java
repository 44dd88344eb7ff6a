package bfplab.solver.run;

import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.problem.Vectors;
import bfplab.solver.Observer;
import bfplab.solver.Result;
import bfplab.solver.SolverSettings;
import bfplab.solver.Status;
import bfplab.solver.verdict.Advice;
import bfplab.solver.verdict.Drift;
import bfplab.solver.verdict.MonotonicityWatch;
import bfplab.solver.verdict.Trend;
import bfplab.solver.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The outer loop of one run: it steps, reports, and decides when and how the run ends. */
public final class Driver {
    /** Iterations that must pass without movement before a run counts as stalled. */
    private static final int PATIENCE = 50;

    private static final double NO_MOVEMENT = 2 * Math.ulp(1.0);
    private static final double LITTLE_MOVEMENT = 1e-12;

    private final SolverSettings settings;
    private final boolean stopsAsThePaper;
    private final double tolerance;
    private final int limit;
    private final Iteration iteration;
    private final Workspace work;
    private final Observer observer;
    private final List<String> warnings;
    private final MonotonicityWatch monotonicity;
    private final Drift drift;
    private final Trend trend = new Trend();
    private Optional<String> cause = Optional.empty();
    private long began = System.nanoTime();
    private int completed;
    private int motionless;
    private int sinceBestResidual;
    private double bestResidual = Double.POSITIVE_INFINITY;

    public Driver(SolverSettings settings, Iteration iteration, Workspace work) {
        this.settings = settings;
        this.iteration = iteration;
        this.work = work;
        this.observer = work.audience.observer();
        stopsAsThePaper = settings.stopsAsThePaper();
        tolerance = settings.tolerance();
        limit = settings.maxIterations();
        this.warnings = new ArrayList<>(work.operator.warnings());

        warnings.addAll(iteration.warnings());
        monotonicity = new MonotonicityWatch(work);
        drift = new Drift(work);
    }

    public void warn(String sentence) {
        warnings.add(sentence);
    }

    public Result run() {
        Status status = evaluateStart() ? loop() : Status.UNDEFINED;
        if (status == Status.CONVERGED || status == Status.STALLED) {
            monotonicity.probeIfUnseen();
        }
        cause.or(drift::warning)
                .or(() -> Advice.on(status, settings, trend, !monotonicity.isViolated()))
                .ifPresent(warnings::add);

        if (status == Status.STALLED && work.operator.mayJump()) {
            warn(Advice.ON_JUMPS);
        }
        monotonicity.warning().ifPresent(warnings::add);
        if (status != Status.CONVERGED && status != Status.CANCELLED && work.residual <= tolerance) {
            warn(
                    "The residual is within the tolerance, but that proves nothing here: F is tiny or flat in these units, "
                            + "or the iterate is running away or nearing a point where F is undefined.");
        }
        return new Result(
                status,
                settings.method(),
                work.x,
                work.residual,
                completed,
                work.innerIterations,
                work.evaluations,
                (System.nanoTime() - began) / 1e6,
                List.copyOf(warnings));
    }

    public void replay(int from, int until) {
        if (!evaluateStart()) {
            return;
        }
        try {
            for (completed = from; completed < Math.min(until, limit) && !observer.isCancelled(); ) {
                step();
                report();
            }
        } catch (Halt asTheRunDid) {
            // The original run broke off here too, and its result says why.
        }
    }

    private boolean evaluateStart() {
        boolean defined = work.tryEvaluate(work.x, work.value);
        work.residual = defined ? work.set.residual(work.x, work.value, work.scratch) : Double.NaN;
        long paused = System.nanoTime();
        observer.onStart(work.x, work.residual);
        began += System.nanoTime() - paused;
        return defined;
    }

    private Status loop() {
        Verdict verdict = new Verdict(work, tolerance, iteration.staysInTheSet());
        try {
            while (completed < limit) {
                step();
                monotonicity.inspectStep();
                trend.add(work.residual);
                verdict.observe();
                Status ending = ending(verdict);
                report();
                if (ending != null) {
                    return ending;
                }
                verdict.moveOn();
            }
            return Status.ITERATION_LIMIT;
        } catch (Halt halt) {
            cause = Optional.of(halt.reason()).filter(reason -> !reason.isEmpty());
            return halt.status();
        }
    }

    private void step() {
        work.beginOuter(completed);
        try {
            iteration.advance(completed, work);
        } catch (InvalidInputException fault) {
            throw new Halt(
                    Status.UNDEFINED,
                    "The run ended at k = " + Numbers.count(completed) + " because of " + fault.getMessage());
        }
        work.moveOn();
        completed++;
        OuterNumbers step = work.step;
        step.x = work.x;
        step.norm = Vectors.distance(work.x, work.next);
        step.residual = work.residual;
        if (Double.isNaN(step.paperStopValue)) {
            step.paperStopValue = step.norm + (Double.isNaN(step.epsilon) ? 0 : step.epsilon);
        }
    }

    private void report() {
        if (work.isObserved()) {
            long paused = System.nanoTime();
            work.step.innerIterations = work.innerIterations;
            work.step.evaluations = work.evaluations;
            work.step.nanos = paused - began;
            observer.onOuterStep(work.audience.outerView());
            began += System.nanoTime() - paused;
        }
    }

    private @Nullable Status ending(Verdict verdict) {
        OuterNumbers step = work.step;
        if (work.hasRunAway(work.size)) {
            return Status.DIVERGED;
        }
        motionless = step.norm <= NO_MOVEMENT * work.size && isMotionless(verdict) ? motionless + 1 : 0;
        sinceBestResidual = step.residual < bestResidual ? 0 : sinceBestResidual + 1;
        bestResidual = Math.min(bestResidual, step.residual);
        boolean creeping = step.norm <= LITTLE_MOVEMENT * work.size;
        if (stopsAsThePaper) {
            if (step.paperStopValue <= tolerance) {
                return verdict.isWithinTolerance(true) ? Status.CONVERGED : Status.STEP_RULE_MET;
            }
            if (tolerance > 0 && step.norm <= tolerance) {
                // Only ε_k or Banach's bound holds the rule back, and those keep falling.
                return null;
            }
        } else if (verdict.isWithinTolerance(motionless == 1 || completed == limit)
                || (creeping && sinceBestResidual < PATIENCE && verdict.isAtRoundingFloor(Verdict.Rest.CREEPING))) {
            return Status.CONVERGED;
        }
        if (motionless >= PATIENCE) {
            return verdict.isAtRoundingFloor(Verdict.Rest.MOTIONLESS) ? Status.CONVERGED : Status.STALLED;
        }
        if (creeping && sinceBestResidual >= PATIENCE && verdict.isAtRoundingFloor(Verdict.Rest.STUCK)) {
            return Status.CONVERGED;
        }
        return !monotonicity.isViolated() && drift.leadsNowhere(completed) ? Status.DIVERGED : null;
    }

    /** Each variable counts by its own size, so that a small one may still move beside a large one. */
    private boolean isMotionless(Verdict verdict) {
        return IntStream.range(0, work.x.length)
                .allMatch(i -> Math.abs(work.x[i] - work.next[i]) <= NO_MOVEMENT * Math.abs(work.x[i])
                        || (verdict.isNoise(i) && sinceBestResidual > 0));
    }
}
