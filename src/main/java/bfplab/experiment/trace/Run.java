package bfplab.experiment.trace;

import bfplab.problem.Vectors;
import bfplab.scenario.Scenario;
import bfplab.solver.InnerStep;
import bfplab.solver.Observer;
import bfplab.solver.OuterStep;
import bfplab.solver.Result;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A scenario being solved, or solved: its trace grows while other threads read it. */
public final class Run {
    private final Scenario scenario;
    private final Trace trace;
    private volatile Reference reference = Reference.NONE;
    private volatile double innerProgress;
    private volatile @Nullable Result result;

    public Run(Scenario scenario) {
        this.scenario = scenario;
        this.trace = new Trace(scenario.problem().dimension());
    }

    /** Solves on the calling thread, until done or interrupted. */
    public static Run of(Scenario scenario) {
        Run run = new Run(scenario);
        run.execute(Thread.currentThread()::isInterrupted, () -> {});
        return run;
    }

    /**
     * Solves on the calling thread.
     *
     * @param isCancelled asked after every inner step
     * @param betweenIterations may block to pause the run; its time is not counted
     */
    public void execute(BooleanSupplier isCancelled, Runnable betweenIterations) {
        reference = Reference.of(scenario, isCancelled);
        Result ended = scenario.solve(new Observer() {
            @Override
            public void onStart(double[] x, double residual) {
                trace.start(x, residual, exactSolution().orElse(null));
            }

            @Override
            public void onInnerStep(InnerStep step) {
                trace.add(step);
                if (step.progress() > innerProgress) {
                    innerProgress = step.progress();
                    betweenIterations.run();
                }
            }

            @Override
            public void onOuterStep(OuterStep step) {
                trace.add(step);
                betweenIterations.run();
            }

            @Override
            public boolean isCancelled() {
                return isCancelled.getAsBoolean();
            }
        });
        trace.finish(ended.x());
        reference = scenario.market().isPresent()
                ? reference
                : reference.after(ended, scenario.settings().tolerance());
        result = ended;
    }

    public Scenario scenario() {
        return scenario;
    }

    public Trace trace() {
        return trace;
    }

    /** Empty until the run has ended. */
    public Optional<Result> result() {
        return Optional.ofNullable(result);
    }

    /** The reference solution, if there is one and no other. */
    public Optional<double[]> exactSolution() {
        return reference.unique();
    }

    public boolean hasManySolutions() {
        return reference.isOneOfMany();
    }

    /** The one solution, or else the run's own end if it converged, or else any solution. */
    public Optional<double[]> solution() {
        return exactSolution()
                .or(() -> result().filter(Result::isConverged).map(Result::x))
                .or(reference::point);
    }

    /** The distance from the run's end to the one solution, or NaN if either is unknown. */
    public double trueError() {
        return result().flatMap(ended -> exactSolution().map(exact -> Vectors.distance(ended.x(), exact)))
                .orElse(Double.NaN);
    }

    /** A rough share of the work done: how far the residual has fallen on a log scale, or the iterations used. */
    public double progress() {
        Rows rows = trace.outer();
        if (rows.size() == 0) {
            return 0;
        }
        double first = rows.get(Column.RESIDUAL, 0);
        double fallen = Math.log(first / rows.last(Column.RESIDUAL))
                / Math.log(first / scenario.settings().tolerance());
        double used = rows.last(Column.ITERATION) / scenario.settings().maxIterations();
        return Math.min(1, Math.max(innerProgress, fallen > used ? fallen : used));
    }
}
