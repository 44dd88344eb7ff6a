package bfplab.solver;

import bfplab.problem.Vectors;
import java.util.Optional;

/** Looks at successive iterates for a pair with ⟨F(x) − F(y), x − y⟩ &lt; 0 beyond what rounding explains. */
final class MonotonicityWatch {
    private static final double SHORTEST_STEP = 1e-7;
    private static final double ROUNDING = 1e-11;

    private double steepest;
    private int violatedAt = -1;

    void inspect(Workspace work) {
        double distance = work.step.norm;
        if (violatedAt >= 0 || !(distance > SHORTEST_STEP * work.size)) {
            return;
        }
        double product = 0;
        double squares = 0;
        for (int i = 0; i < work.x.length; i++) {
            double change = work.value[i] - work.nextValue[i];
            product += change * (work.x[i] - work.next[i]);
            squares += change * change;
        }
        steepest = Math.max(steepest, Math.sqrt(squares) / distance);
        if (product < 0
                && -product / distance > ROUNDING * (steepest * (work.size + distance) + Vectors.norm(work.value))) {
            violatedAt = work.step.index;
        }
    }

    Optional<String> warning() {
        return violatedAt < 0
                ? Optional.empty()
                : Optional.of("F is not monotone: ⟨F(x) − F(y), x − y⟩ was negative over outer step " + violatedAt
                        + ". Convergence is not guaranteed, and there may be other solutions.");
    }
}
