package bfplab.solver.verdict;

import bfplab.problem.Numbers;
import bfplab.solver.run.Workspace;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Looks for evidence that the problem has no solution, whenever the residual has stopped changing, and after a failure. */
final class NoSolutionWatch {
    private static final int FIRST_MARK = 16;

    /** A residual is steady if it is within this share of its value at half as many steps. */
    private static final double STEADY = 0.05;

    /** With so few variables, an affine problem is tested without waiting for a steady residual. */
    private static final int CHEAP_TO_TEST = 30;

    private final Workspace work;
    private final BooleanSupplier isNotMonotone;
    private final UnboundedGrowth unboundedGrowth = new UnboundedGrowth();
    private double[] marked = {};
    private double markedResidual;
    private long nextMark = FIRST_MARK;
    private Optional<AffineConditions> untested;
    private Optional<String> evidence = Optional.empty();

    NoSolutionWatch(Workspace work, BooleanSupplier isNotMonotone) {
        this.work = work;
        untested = AffineConditions.of(work);
        this.isNotMonotone = isNotMonotone;
    }

    /** To be called after every outer step. */
    boolean findsNoneAfter(int completed) {
        unboundedGrowth.observe(work.size, work.residual);
        if (completed < nextMark) {
            return false;
        }
        nextMark *= 2;
        if (marked.length > 0 && Math.abs(work.residual - markedResidual) <= STEADY * markedResidual) {
            seekEvidence();
        } else if (marked.length > 0 && work.x.length <= CHEAP_TO_TEST) {
            testConditions();
        }
        marked = work.x.clone();
        markedResidual = work.residual;
        return evidence.isPresent();
    }

    /**
     * To be called when the run has failed.
     *
     * @param shouldConverge whether the method converges if there is a solution. Others run away when their step is too long
     */
    Optional<String> warningAtTheEnd(boolean shouldConverge) {
        if (evidence.isEmpty() && Asymptote.isFollowed(work)) {
            evidence = Optional.of(
                    "the iterates follow a boundary that becomes flatter and flatter, and each further step along it is a little better");
        }
        if (evidence.isEmpty()) {
            seekEvidence();
        }
        if (evidence.isEmpty() && shouldConverge && unboundedGrowth.hasHappened()) {
            evidence = Optional.of(
                    "the iterates have grown by more than ten orders of magnitude, and the residual has not fallen");
        }
        return evidence.map(text -> Advice.NO_SOLUTION + ": " + text + ". " + Advice.ON_NO_SOLUTION);
    }

    private void seekEvidence() {
        testConditions();
        if (evidence.isEmpty() && marked.length > 0 && !isNotMonotone.getAsBoolean()) {
            evidence = RayProbe.distanceWithoutSolution(work, marked)
                    .map(distance -> "the iterates move away along a ray, and F still pushes outward at a distance of "
                            + Numbers.rounded(distance, 1) + " from them");
        }
    }

    private void testConditions() {
        if (untested.filter(AffineConditions::cannotBeMet).isPresent()) {
            evidence =
                    Optional.of("at every feasible point, F pushes in a direction that no bound or constraint stops");
        }
        untested = Optional.empty();
    }
}
