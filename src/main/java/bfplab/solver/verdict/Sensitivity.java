package bfplab.solver.verdict;

import bfplab.problem.Vectors;
import bfplab.solver.run.Workspace;
import java.util.Arrays;
import java.util.SplittableRandom;

/** How much each Fᵢ changes when every variable moves by its own size, found by a few feasible probes. */
final class Sensitivity {
    private static final double PROBE_LENGTH = 1e-7;

    /** Over moves along the faces that x lies on. A variable on its bound is exact, and excuses no error. */
    final double[] along;
    /** Over any feasible moves. This is the size of F's terms, which its rounding goes by. */
    final double[] across;

    private final Workspace work;
    private final double[] direction;

    Sensitivity(Workspace work) {
        this.work = work;
        along = work.vector();
        across = work.vector();
        direction = work.vector();
    }

    void measure(double[] scale) {
        Arrays.fill(along, 0);
        Arrays.fill(across, 0);
        probe(scale, 1, true);
        probe(scale, -1, true);
        probe(scale, 0, true);
        if (work.set.curvature(work.x, work.value, direction)) {
            Arrays.setAll(along, i -> along[i] + direction[i] * scale[i]);
        }
        Vectors.copy(along, across);
    }

    /** Until this is called, {@link #across} is only {@link #along}. */
    void measureAcross(double[] scale) {
        if (touchesAFace(scale)) {
            probe(scale, 1, false);
            probe(scale, -1, false);
        }
    }

    private boolean touchesAFace(double[] scale) {
        draw(1);
        double[] free = work.next;
        Vectors.copy(direction, free);
        work.set.tangent(work.x, scale, direction, true);
        return !Arrays.equals(free, direction);
    }

    /** Entries of a size from 0.5 to 1: of mixed signs times the given one, or all positive for 0. */
    private void draw(int sign) {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < direction.length; i++) {
            double draw = random.nextDouble() - 0.5;
            direction[i] = sign == 0 ? 1 - Math.abs(draw) : sign * (draw + Math.copySign(0.5, draw));
        }
    }

    private void probe(double[] scale, int sign, boolean keepsToFaces) {
        draw(sign);
        work.set.tangent(work.x, scale, direction, keepsToFaces);
        double[] point = work.next;
        Arrays.setAll(point, i -> work.x[i] + PROBE_LENGTH * scale[i] * direction[i]);
        work.set.project(point, point);
        double[] changes = keepsToFaces ? along : across;
        if (!Arrays.equals(point, work.x) && work.tryCheck(point, work.nextValue)) {
            Arrays.setAll(
                    changes, i -> Math.max(changes[i], Math.abs(work.nextValue[i] - work.value[i]) / PROBE_LENGTH));
        }
    }
}
