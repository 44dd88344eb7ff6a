package bfplab.solver.run;

/** The time that a run has spent solving, without the pauses in which its observer works. */
final class Stopwatch {
    private long spent;
    private long since;

    void start() {
        since = System.nanoTime();
    }

    void stop() {
        spent += System.nanoTime() - since;
    }

    /** The time up to the latest stop. */
    long nanos() {
        return spent;
    }
}
