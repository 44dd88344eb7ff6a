package bfplab.experiment.study;

import bfplab.experiment.Statistics;
import bfplab.experiment.words.Failures;
import bfplab.problem.InvalidInputException;
import bfplab.scenario.Scenario;
import bfplab.solver.Observer;
import bfplab.solver.OuterStep;
import bfplab.solver.Result;
import bfplab.solver.Status;
import bfplab.support.Threads;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Runs a study on all cores, and then times its solved runs one at a time, warm and with nothing recorded. */
public final class StudyRunner {
    private static final double WARMING_MILLIS = 150;
    private static final double TIMING_MILLIS = 100;
    private static final int MOST_REPEATS = 2000;

    private final Study study;
    private final BooleanSupplier isCancelled;
    private final AtomicReferenceArray<Outcome> outcomes;
    private final AtomicInteger done = new AtomicInteger();

    public StudyRunner(Study study, BooleanSupplier isCancelled) {
        if (study.size() == 0) {
            throw new InvalidInputException("", "A comparison needs at least one problem and one method.");
        }
        this.study = study;
        this.isCancelled = isCancelled;
        outcomes = new AtomicReferenceArray<>(
                StudyResults.planned(study).outcomes().toArray(Outcome[]::new));
    }

    /** The listener is told of each finished run, on any thread. */
    public StudyResults execute(Runnable listener) {
        Threads.share("comparison", study.size(), isCancelled, run -> {
            outcomes.set(run, count(run));
            done.incrementAndGet();
            listener.run();
        });
        for (int run = 0; run < study.size() && !isCancelled.getAsBoolean(); run++) {
            if (outcomes.get(run).isSolved()) {
                outcomes.set(run, outcomes.get(run).timed(warmMillis(Scenario.of(study.scenario(run)))));
            }
            done.incrementAndGet();
            listener.run();
        }
        return results();
    }

    /** As far as they have come. */
    public StudyResults results() {
        return new StudyResults(
                study, IntStream.range(0, study.size()).mapToObj(outcomes::get).toList());
    }

    public double progress() {
        return done.get() / (2.0 * study.size());
    }

    private Outcome count(int run) {
        try {
            Scenario scenario = Scenario.of(study.scenario(run));
            Result result = scenario.solve(new Budget());
            if (result.status() == Status.CANCELLED && isCancelled.getAsBoolean()) {
                return Outcome.NOT_RUN;
            }
            boolean isOver = result.status() == Status.CANCELLED || result.evaluations() > study.evaluations();
            return new Outcome(
                    isOver ? Outcome.OVER_BUDGET : result.status().id(),
                    result.outerIterations(),
                    (double) result.evaluations(),
                    Double.NaN,
                    result.residual(),
                    String.join(" ", result.warnings()));
        } catch (InvalidInputException | OutOfMemoryError refusal) {
            return Outcome.without(Outcome.REFUSED, Failures.message(refusal));
        }
    }

    private double warmMillis(Scenario scenario) {
        double[] warming = repeated(scenario, WARMING_MILLIS);
        // A long run has warmed its own code in the first pass.
        return Statistics.median(warming.length == 1 ? warming : repeated(scenario, TIMING_MILLIS));
    }

    private double[] repeated(Scenario scenario, double millis) {
        DoubleStream.Builder times = DoubleStream.builder();
        double spent = 0;
        for (int repeat = 0;
                repeat == 0 || (spent < millis && repeat < MOST_REPEATS && !isCancelled.getAsBoolean());
                repeat++) {
            double time = scenario.solve(Observer.NONE).solveMillis();
            times.add(time);
            spent += time;
        }
        return times.build().toArray();
    }

    private final class Budget implements Observer {
        private final long began = System.nanoTime();
        private long evaluations;

        @Override
        public void onOuterStep(OuterStep step) {
            evaluations = step.evaluations();
        }

        @Override
        public boolean isCancelled() {
            return evaluations > study.evaluations()
                    || (System.nanoTime() - began) / 1e9 > study.seconds()
                    || isCancelled.getAsBoolean();
        }
    }
}
