package bfplab.solver.verdict;

import bfplab.problem.Box;
import bfplab.problem.Vectors;
import bfplab.solver.run.Workspace;
import java.util.ArrayList;
import java.util.List;

/** How large each variable has been, and how strong F was each time that the iterate had doubled in size. */
final class Growth {
    private static final double SUSPECT = 100;

    /** The largest size of each variable so far. */
    final double[] peak;

    private final Workspace work;
    private final double[] start;
    private final double[] startValue;
    private final List<Mark> marks = new ArrayList<>();

    private double travel;

    private record Mark(double size, double force) {}

    Growth(Workspace work) {
        this.work = work;
        start = work.x.clone();
        startValue = work.value.clone();
        peak = work.vector();
        raisePeaks();
        mark();
    }

    void observe() {
        raisePeaks();
        travel = Vectors.distance(work.x, start);
    }

    private void raisePeaks() {
        double[] x = work.x;
        for (int i = 0; i < peak.length; i++) {
            peak[i] = Math.max(peak[i], Math.abs(x[i]));
        }
    }

    /** Only later iterates are judged by a mark, so the last one needs none. */
    void mark() {
        if (marks.isEmpty() || travel > 2 * marks.get(marks.size() - 1).size()) {
            marks.add(new Mark(travel, force()));
        }
    }

    boolean hasGrown(int variable) {
        return Math.abs(work.x[variable]) > SUSPECT * Math.abs(start[variable]);
    }

    /** Whether the variables that have moved are now a hundred times their size at the start, as on a run-away path. */
    boolean isSuspect() {
        if (travel == 0) {
            return false;
        }
        double[] moved = work.scratch;
        for (int i = 0; i < moved.length; i++) {
            moved[i] = start[i] * Math.min(1, Math.abs(work.x[i] - start[i]) * Double.MAX_VALUE);
        }
        return travel > SUSPECT * Vectors.norm(moved);
    }

    /** The least ‖F‖ over the first hundredth of the way. */
    double earlyForce() {
        double early = travel / SUSPECT;
        return marks.stream()
                .filter(mark -> mark.size() <= early)
                .mapToDouble(Mark::force)
                .min()
                .orElseThrow();
    }

    /** Whether part of F has become a flat 0 on a way that leads on for ever, as exp(−x) does when it underflows. */
    boolean hasFadedOut(double[] changes) {
        if (!hasZero(changes)) {
            return false;
        }
        double[] ahead = work.next;
        for (int i = 0; i < ahead.length; i++) {
            boolean flat = work.value[i] == 0 && changes[i] == 0 && startValue[i] != 0 && work.x[i] != 0;
            ahead[i] = flat ? work.x[i] + 1e6 * (work.x[i] - start[i]) : work.x[i];
        }
        double reach = Vectors.distance(ahead, work.x);
        work.set.project(ahead, ahead);
        return reach > 0 && Vectors.distance(ahead, work.x) > reach / 10;
    }

    /** ‖F‖, without the part that a box's bounds take up. */
    private double force() {
        double[] free = work.scratch;
        Vectors.descend(work.value, 2, work.value, free);
        if (work.set instanceof Box box) {
            box.tangent(work.x, free, free, false);
        }
        return Vectors.norm(free);
    }

    private static boolean hasZero(double[] values) {
        for (double value : values) {
            if (value == 0) {
                return true;
            }
        }
        return false;
    }
}
