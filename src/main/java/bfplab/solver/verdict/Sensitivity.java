package bfplab.solver.verdict;

import bfplab.problem.Vectors;
import bfplab.solver.run.Workspace;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** How much each Fᵢ changes when every variable moves by its own size, found by a few feasible probes. */
final class Sensitivity {
    private static final double PROBE_LENGTH = 1e-7;

    /** sᵢ: over moves along the faces that x lies on. A variable on its bound is exact, and excuses no error. */
    final double[] along;
    /** tᵢ: over any feasible moves. This is the size of F's terms, which decides its rounding error. */
    final double[] across;

    private final Workspace work;
    private final double[] direction;

    /** The signs of a probe's entries. Their sizes are from 0.5 to 1. */
    private enum Signs {
        MIXED,
        OPPOSITE,
        POSITIVE
    }

    Sensitivity(Workspace work) {
        this.work = work;
        along = work.vector();
        across = work.vector();
        direction = work.vector();
    }

    /** Until {@link #measureAcross} is called, tᵢ is taken to be sᵢ. */
    void measureAlong(Point point, double[] scale) {
        Arrays.fill(along, 0);
        for (Signs signs : Signs.values()) {
            draw(signs);
            work.set.tangent(point.x(), scale, direction, /* keepsToFaces= */ true);
            probe(point, scale, along);
        }
        if (work.set.curvature(point.x(), point.value(), direction)) {
            Arrays.setAll(along, i -> along[i] + direction[i] * scale[i]);
        }
        Vectors.copy(along, across);
    }

    void measureAcross(Point point, double[] scale) {
        if (touchesAFace(point, scale)) {
            for (Signs signs : List.of(Signs.MIXED, Signs.OPPOSITE)) {
                draw(signs);
                work.set.tangent(point.x(), scale, direction, /* keepsToFaces= */ false);
                probe(point, scale, across);
            }
        }
    }

    private boolean touchesAFace(Point point, double[] scale) {
        draw(Signs.MIXED);
        double[] free = work.next;
        Vectors.copy(direction, free);
        work.set.tangent(point.x(), scale, direction, /* keepsToFaces= */ true);
        return !Arrays.equals(free, direction);
    }

    private void draw(Signs signs) {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < direction.length; i++) {
            double draw = random.nextDouble() - 0.5;
            direction[i] = switch (signs) {
                case MIXED -> draw + Math.copySign(0.5, draw);
                case OPPOSITE -> -(draw + Math.copySign(0.5, draw));
                case POSITIVE -> 1 - Math.abs(draw);
            };
        }
    }

    /** Raises each change to the one that a short move in the present direction shows. */
    private void probe(Point point, double[] scale, double[] changes) {
        double[] moved = work.next;
        Arrays.setAll(moved, i -> point.x()[i] + PROBE_LENGTH * scale[i] * direction[i]);
        work.set.project(moved, moved);
        if (!Arrays.equals(moved, point.x()) && work.tryCheck(moved, work.nextValue)) {
            Arrays.setAll(
                    changes, i -> Math.max(changes[i], Math.abs(work.nextValue[i] - point.value()[i]) / PROBE_LENGTH));
        }
    }
}
