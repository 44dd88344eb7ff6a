package bfplab.ui.model;

import bfplab.experiment.trace.Run;
import javafx.application.Platform;
import javafx.concurrent.Task;

/** Solves one run in the background. It writes only to the run's trace, so it never waits for the screen. */
final class SolveTask extends Task<Run> {
    private static final long PROGRESS_NANOS = 50_000_000;

    private final Run run;
    private final Runnable onWorkEnded;
    private final Object gate = new Object();
    private volatile boolean paused;
    private long lastReport = System.nanoTime();

    /** The action runs on the FX thread once the solver has let go of the run, which after a cancel is a little later. */
    SolveTask(Run run, Runnable onWorkEnded) {
        this.run = run;
        this.onWorkEnded = onWorkEnded;
    }

    Run solving() {
        return run;
    }

    void setPaused(boolean pause) {
        synchronized (gate) {
            paused = pause;
            gate.notifyAll();
        }
    }

    @Override
    protected Run call() {
        try {
            run.execute(this::isCancelled, this::betweenIterations);
            run.tryOtherSettings(this::isCancelled);
            return run;
        } finally {
            Platform.runLater(onWorkEnded);
        }
    }

    private void betweenIterations() {
        if (System.nanoTime() - lastReport > PROGRESS_NANOS) {
            lastReport = System.nanoTime();
            updateProgress(run.progress(), 1);
        }
        if (paused) {
            awaitResume();
        }
    }

    private void awaitResume() {
        synchronized (gate) {
            try {
                while (paused && !isCancelled()) {
                    gate.wait();
                }
            } catch (InterruptedException cancelled) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
