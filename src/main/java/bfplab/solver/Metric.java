package bfplab.solver;

import bfplab.problem.Box;
import bfplab.problem.Vectors;

/** The diagonal D of the norm ‖v‖² = Σ D_i v_i² in which the adaptive method works: the Jacobian's, or the identity. */
final class Metric {
    /** 1/D. */
    final double[] inverse;

    private boolean scaled;

    Metric(int dimension) {
        inverse = Vectors.filled(dimension, 1);
    }

    boolean isScaled() {
        return scaled;
    }

    /** Takes the diagonal at the current iterate. Only a box keeps its projection under a diagonal scaling. */
    void update(Workspace work) {
        double[] diagonal = work.scratch;
        if (!(work.set instanceof Box) || !work.operator.diagonal(work.x, diagonal)) {
            return;
        }
        double mean = Vectors.sum(diagonal) / diagonal.length;
        if (mean > 0 && Double.isFinite(mean)) {
            for (int i = 0; i < diagonal.length; i++) {
                inverse[i] = 1 / (diagonal[i] > 0 ? diagonal[i] : mean);
            }
            scaled = true;
        }
    }
}
