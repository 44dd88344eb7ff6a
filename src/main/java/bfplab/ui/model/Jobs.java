package bfplab.ui.model;

import bfplab.support.Threads;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;

/** Runs work off the FX thread, one job at a time, and hands each result back on it. */
public final class Jobs {
    private final Executor executor;
    private final Consumer<Throwable> onFailure;
    private final Deque<Task<?>> waiting = new ArrayDeque<>();
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private @Nullable Task<?> running;

    public Jobs(String name, Consumer<Throwable> onFailure) {
        this.executor = Threads.inOrder(name);
        this.onFailure = onFailure;
    }

    public ReadOnlyBooleanProperty busy() {
        return busy;
    }

    /** After every job that is already there. */
    public <T> void add(Callable<T> work, Consumer<T> onResult) {
        waiting.add(new Task<T>() {
            @Override
            protected T call() throws Exception {
                return work.call();
            }

            @Override
            protected void succeeded() {
                end(this, () -> onResult.accept(getValue()));
            }

            @Override
            protected void failed() {
                end(this, () -> onFailure.accept(getException()));
            }
        });
        startNext();
    }

    /** The same for work that has no result. */
    public void run(Runnable work, Runnable then) {
        add(Executors.callable(work), nothing -> then.run());
    }

    /** After the running job, in place of any that wait: a view that is asked faster than it can answer still moves. */
    public <T> void next(Callable<T> work, Consumer<T> onResult) {
        waiting.clear();
        add(work, onResult);
    }

    /** In place of all others, whose results will never arrive. */
    public <T> void instead(Callable<T> work, Consumer<T> onResult) {
        drop();
        add(work, onResult);
    }

    public void cancel() {
        drop();
        busy.set(false);
    }

    private void drop() {
        waiting.clear();
        if (running != null) {
            running.cancel();
            running = null;
        }
    }

    private void end(Task<?> task, Runnable delivery) {
        if (task.equals(running)) {
            running = null;
            try {
                delivery.run();
            } finally {
                startNext();
            }
        }
    }

    private void startNext() {
        if (running == null && !waiting.isEmpty()) {
            running = waiting.remove();
            executor.execute(running);
        }
        busy.set(running != null);
    }
}
