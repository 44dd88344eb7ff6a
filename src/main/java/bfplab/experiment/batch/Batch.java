package bfplab.experiment.batch;

import bfplab.experiment.words.Failures;
import bfplab.problem.InvalidInputException;
import bfplab.support.Threads;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;

/** Many runs on all cores. Their outcomes can be read while they come in. */
public final class Batch {
    private final AtomicReferenceArray<Outcome> outcomes;
    private final AtomicInteger finished = new AtomicInteger();

    public Batch(int size) {
        outcomes = new AtomicReferenceArray<>(size);
    }

    public int size() {
        return outcomes.length();
    }

    public int finished() {
        return finished.get();
    }

    /** Empty until that run has ended. */
    public Optional<Outcome> outcome(int run) {
        return Optional.ofNullable(outcomes.get(run));
    }

    /** A run that was cancelled gives {@link Outcome#NOT_RUN}. The listener is told of each run, on any thread. */
    public void execute(IntFunction<Outcome> solve, BooleanSupplier isCancelled, Runnable listener) {
        Threads.share(
                "batch",
                size(),
                isCancelled,
                run -> {
                    try {
                        set(run, solve.apply(run));
                    } catch (InvalidInputException refusal) {
                        refuse(run, refusal);
                    }
                    listener.run();
                },
                (fault, run) -> refuse(run, fault));
    }

    public void set(int run, Outcome outcome) {
        if (!outcome.equals(Outcome.NOT_RUN) && outcomes.getAndSet(run, outcome) == null) {
            finished.incrementAndGet();
        }
    }

    private void refuse(int run, Throwable cause) {
        set(run, Outcome.of(Outcome.REFUSED, Failures.message(cause), Map.of()));
    }
}
