package bfplab.experiment.trace;

import java.util.ArrayList;
import java.util.List;

/** Whole iterates at ever wider intervals, within a memory budget. */
public final class Checkpoints {
    private static final long BUDGET_BYTES = 16 << 20;
    private static final int MOST = 8192;

    private final int capacity;
    private final List<Checkpoint> kept = new ArrayList<>();
    private long stride = 1;

    /** The iterate x^k, reached after {@code position} inner steps. */
    public record Checkpoint(int iteration, long position, double[] x) {}

    Checkpoints(int dimension) {
        capacity = (int) Math.max(2, Math.min(MOST, BUDGET_BYTES / Double.BYTES / dimension));
    }

    synchronized void offer(int iteration, long position, double[] x) {
        if (iteration % stride == 0 && kept.size() == capacity) {
            stride *= 2;
            kept.removeIf(checkpoint -> checkpoint.iteration() % stride != 0);
        }
        if (iteration % stride == 0) {
            kept.add(new Checkpoint(iteration, position, x.clone()));
        }
    }

    /** Those at or before a position, oldest first. The start is always among them once the run has begun. */
    public synchronized List<Checkpoint> until(long position) {
        return kept.stream()
                .takeWhile(checkpoint -> checkpoint.position() <= position)
                .toList();
    }
}
