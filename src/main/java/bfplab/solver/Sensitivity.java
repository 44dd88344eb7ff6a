package bfplab.solver;

import bfplab.problem.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;

/** How fast each coordinate of F changes near the current iterate, found by a few feasible probes. */
final class Sensitivity {
    private static final double PROBE_LENGTH = 1e-7;
    /** Slopes are measured again once x has moved by this share of its size. */
    private static final double STILL_VALID = 1e-4;

    private final Workspace work;
    private double[] slopes = {};
    private double[] measuredAt = {};
    private double measuredScale;

    Sensitivity(Workspace work) {
        this.work = work;
    }

    /** The Jacobian's diagonal costs no evaluation, so it is preferred where it is offered. */
    double[] diagonalOrNear(double scale) {
        double[] diagonal = work.scratch;
        if (work.operator.diagonal(work.x, diagonal) && Vectors.isFinite(diagonal)) {
            for (int i = 0; i < diagonal.length; i++) {
                diagonal[i] = Math.abs(diagonal[i]);
            }
            return diagonal;
        }
        return near(scale);
    }

    /** The largest change in each F_i a unit of x, over moves that are small beside {@code scale}. */
    double[] near(double scale) {
        if (slopes.length == 0) {
            slopes = work.vector();
            measuredAt = work.vector();
        } else if (Math.abs(scale - measuredScale) <= STILL_VALID * scale
                && Vectors.distance(work.x, measuredAt) <= STILL_VALID * scale) {
            return slopes;
        }
        Vectors.copy(work.x, measuredAt);
        measuredScale = scale;
        Arrays.fill(slopes, 0);
        double length = PROBE_LENGTH * scale;
        probe(length, true);
        probe(-length, true);
        probe(length, false);
        return slopes;
    }

    private void probe(double length, boolean mixSigns) {
        double[] point = work.next;
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < point.length; i++) {
            double draw = random.nextDouble() - 0.5;
            point[i] = work.x[i] + length * (mixSigns ? draw + Math.copySign(0.5, draw) : 0.5 + Math.abs(draw));
        }
        work.set.project(point, point);
        if (work.tryEvaluate(point, work.nextValue)) {
            for (int i = 0; i < point.length; i++) {
                slopes[i] = Math.max(slopes[i], Math.abs((work.nextValue[i] - work.value[i]) / length));
            }
        }
    }
}
