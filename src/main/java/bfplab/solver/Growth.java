package bfplab.solver;

import bfplab.problem.Box;
import bfplab.problem.Vectors;
import java.util.ArrayList;
import java.util.List;

/** How strong F was each time that the iterate had doubled in size. On a run-away path it stops falling. */
final class Growth {
    private final Workspace work;
    private final List<Mark> marks = new ArrayList<>();

    private record Mark(double size, double force) {}

    Growth(Workspace work) {
        this.work = work;
        marks.add(new Mark(work.size, force()));
    }

    void observe() {
        if (work.size > 2 * marks.get(marks.size() - 1).size()) {
            marks.add(new Mark(work.size, force()));
        }
    }

    double leastForceBelow(double size) {
        return marks.stream()
                .filter(mark -> mark.size() <= size)
                .mapToDouble(Mark::force)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** ‖F‖, without the part that a box's bounds take up. */
    private double force() {
        double[] free = work.scratch;
        Vectors.copy(work.value, free);
        if (work.set instanceof Box box) {
            for (int i = 0; i < free.length; i++) {
                if (work.x[i] == box.lower(i) || work.x[i] == box.upper(i)) {
                    free[i] = work.x[i] == (free[i] > 0 ? box.lower(i) : box.upper(i)) ? 0 : free[i];
                }
            }
        }
        return Vectors.norm(free);
    }
}
