package bfplab.solver;

import bfplab.problem.DirectlySolvable;
import bfplab.problem.InvalidInputException;
import bfplab.problem.VariationalInequality;
import bfplab.problem.Vectors;
import java.util.concurrent.CancellationException;

/** Jumps to the solution that the operator works out for itself. The driver checks it like any other iterate. */
final class DirectIteration implements Iteration {
    private final DirectlySolvable operator;

    @SuppressWarnings("UnusedVariable") // Every method is created the same way.
    DirectIteration(VariationalInequality problem, SolverSettings settings) {
        if (!(problem.operator() instanceof DirectlySolvable solvable)
                || !solvable.set().equals(problem.set())) {
            throw new InvalidInputException("method", "direct solves markets only. Use bfp-adaptive for this problem.");
        }
        operator = solvable;
    }

    @Override
    public void advance(int k, Workspace work) {
        double[] solution = k == 0 ? solve() : work.x;
        Vectors.copy(solution, work.next);
        Vectors.copy(solution, work.scratch);
        work.reportInner(work.x, work.next, Vectors.distance(work.next, work.x), Double.NaN, Double.NaN);
        if (k == 0) {
            work.evaluate(work.next, work.nextValue);
        } else {
            Vectors.copy(work.value, work.nextValue);
        }
    }

    private double[] solve() {
        try {
            return operator.solveDirectly().orElseThrow(() -> new Halt(Status.UNDEFINED));
        } catch (CancellationException interrupted) {
            throw new Halt(Status.CANCELLED);
        }
    }
}
