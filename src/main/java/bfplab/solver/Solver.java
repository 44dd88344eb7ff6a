package bfplab.solver;

import bfplab.problem.InvalidInputException;
import bfplab.problem.Require;
import bfplab.problem.VariationalInequality;
import bfplab.problem.Vectors;
import bfplab.solver.run.ContractionKind;
import bfplab.solver.run.Ending;
import bfplab.solver.run.Iteration;
import bfplab.solver.run.StepExplanation;
import bfplab.support.Internal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Solves one problem with one choice of settings. Runs are deterministic, and several may go on at once. */
public final class Solver {
    private final VariationalInequality problem;
    private final SolverSettings settings;
    private final Iteration prototype;

    /** Throws {@link InvalidInputException} if the settings do not suit the problem. */
    public Solver(VariationalInequality problem, SolverSettings settings) {
        this.problem = problem;
        this.settings = settings;
        this.prototype = settings.begin(problem);
    }

    /** L, α_0, c_0 and δ_0, for the methods that fix them in advance. */
    public Optional<Constants> constants() {
        return prototype.constants();
    }

    @Internal
    public StepExplanation explain(StepExplanation.Facts facts) {
        return isAutomatic() ? AutomaticRun.explain(problem, settings, facts) : prototype.explain(facts);
    }

    @Internal
    public ContractionKind contractionKind() {
        return prototype.contractionKind();
    }

    public Result solve() {
        return solve(problem.defaultStart(), Observer.NONE);
    }

    /** An infeasible start is projected, with a warning. */
    public Result solve(double[] start, Observer observer) {
        return report(start, observer).result();
    }

    /** Does what {@link #solve(double[], Observer)} does, and also returns the method's own counts and the notes. */
    public Report report(double[] start, Observer observer) {
        double[] feasible = projected(start);
        List<String> warnings = Vectors.distance(start, feasible) > 1e-12 * Vectors.norm(start)
                ? List.of("The start was outside the feasible set, so the nearest feasible point was used.")
                : List.of();
        boolean isWatched = !observer.equals(Observer.NONE);
        if (isAutomatic()) {
            return new AutomaticRun(problem, settings, observer, isWatched).run(feasible, warnings);
        }
        Stage stage = new Stage(problem, settings, feasible, observer, isWatched);
        stage.driver.start();
        Ending ending =
                stage.driver.runUntil(Long.MAX_VALUE, settings.maxIterations()).orElseThrow();
        return stage.report(ending, stage.driver.totals(), warnings, List.of());
    }

    /** The point that a run from this start begins at. */
    @Internal
    public double[] projected(double[] start) {
        double[] feasible = Require.vector("start", start, problem.dimension());
        problem.set().project(start, feasible);
        return feasible;
    }

    /** Whether {@link #replay} can begin at any iterate, and not only at the start. */
    public boolean canReplayFromAnyIterate() {
        return prototype.isMemoryless();
    }

    /**
     * Repeats outer iterations {@code from} to {@code until} − 1 of an earlier run, bit for bit, given its x^from.
     * The steps count their totals from there.
     */
    public void replay(double[] x, int from, int until, Observer observer) {
        if (from > 0 && !canReplayFromAnyIterate()) {
            throw new IllegalArgumentException(settings.method().id() + " can be replayed only from its start");
        }
        if (isAutomatic()) {
            // Its choices of method depend on the checks, so they are repeated too.
            new AutomaticRun(problem, settings, new FirstSteps(observer, until), true).run(x, List.of());
        } else {
            new Stage(problem, settings, x.clone(), observer, true)
                    .driver.replay(from, Math.min(until, settings.maxIterations()));
        }
    }

    /**
     * Repeats a run with nothing recorded and without our checks, and returns the milliseconds that the method took to
     * finish each of the given rising numbers of outer iterations. Those that it did not reach get NaN.
     */
    @Internal
    public double[] time(double[] start, int[] iterations, BooleanSupplier isCancelled) {
        Clock clock = new Clock(iterations, isCancelled);
        if (isAutomatic()) {
            replay(projected(start), 0, iterations[iterations.length - 1], clock);
        } else {
            new Stage(problem, settings, projected(start), clock, false).driver.time(iterations, clock.millis);
        }
        return clock.millis;
    }

    private boolean isAutomatic() {
        return settings.method() == Method.AUTO;
    }

    /** Shows an observer the first outer iterations of a run, and then ends the run. */
    private static final class FirstSteps implements Observer {
        private final Observer observer;
        private int left;

        FirstSteps(Observer observer, int count) {
            this.observer = observer;
            left = count;
        }

        @Override
        public void onStart(double[] x, double residual) {
            observer.onStart(x, residual);
        }

        @Override
        public void onInnerStep(InnerStep step) {
            if (!isCancelled()) {
                observer.onInnerStep(step);
            }
        }

        @Override
        public void onOuterStep(OuterStep step) {
            if (!isCancelled()) {
                left--;
                observer.onOuterStep(step);
            }
        }

        @Override
        public boolean isCancelled() {
            return left <= 0 || observer.isCancelled();
        }
    }

    /** Notes the time at which a run passes the given numbers of outer iterations. */
    private static final class Clock implements Observer {
        final double[] millis;
        private final int[] iterations;
        private final BooleanSupplier isCancelled;

        Clock(int[] iterations, BooleanSupplier isCancelled) {
            this.iterations = iterations;
            this.isCancelled = isCancelled;
            millis = Arrays.stream(iterations)
                    .mapToDouble(count -> count == 0 ? 0 : Double.NaN)
                    .toArray();
        }

        @Override
        public void onOuterStep(OuterStep step) {
            int mark = Arrays.binarySearch(iterations, step.index() + 1);
            if (mark >= 0) {
                millis[mark] = step.millis();
            }
        }

        @Override
        public boolean isCancelled() {
            return isCancelled.getAsBoolean();
        }
    }
}
