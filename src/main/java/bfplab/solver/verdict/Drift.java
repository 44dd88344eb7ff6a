package bfplab.solver.verdict;

import bfplab.problem.Numbers;
import bfplab.problem.Vectors;
import bfplab.solver.run.Workspace;
import java.util.Optional;

/**
 * Notices iterates that leave along a ray while the residual stays put, and then looks far down that ray. If F is
 * monotone, y is feasible and v is F(y) plus a normal there, no solution is nearer to x than ⟨v, x − y⟩/‖v‖.
 */
public final class Drift {
    private static final int FIRST_MARK = 16;
    private static final double STEADY = 0.05;
    /** In sizes of x: how far no solution must be shown to lie. */
    private static final double FAR = 1e6;

    private static final double FARTHEST = 1e30;

    private final Workspace work;
    private double[] marked = {};
    private double markedResidual;
    private long nextMark = FIRST_MARK;
    private double cleared;

    public Drift(Workspace work) {
        this.work = work;
    }

    /** To be called after every outer step. It compares the iterate with the one at half as many steps. */
    public boolean leadsNowhere(int completed) {
        if (completed < nextMark) {
            return false;
        }
        nextMark *= 2;
        boolean found = marked.length > 0
                && Math.abs(work.residual - markedResidual) <= STEADY * markedResidual
                && findsNoSolutionBeyond(marked);
        marked = work.x.clone();
        markedResidual = work.residual;
        return found;
    }

    /** Looks along the ray from an earlier point through the iterate. */
    boolean findsNoSolutionBeyond(double[] earlier) {
        double[] direction = work.vector();
        Vectors.descend(work.x, 1, earlier, direction);
        double stride = Vectors.norm(direction);
        double[] y = work.next;
        double[] push = work.nextValue;
        double[] ones = Vectors.filled(y.length, 1);
        double firstPush = Double.NaN;
        double distance = 0;
        for (double reach = 100; reach < FARTHEST && stride > 0; reach *= 100) {
            work.projectStep(work.x, -reach * work.size / stride, direction, y);
            if (!(Vectors.distance(y, work.x) > reach * work.size / 2) || !work.tryEvaluate(y, push)) {
                return false;
            }
            Vectors.descend(push, 2, push, push);
            work.set.tangent(y, ones, push, false);
            Vectors.descend(y, 1, work.x, y);
            double strength = Vectors.norm(push);
            firstPush = reach == 100 ? strength : firstPush;
            double bound = Vectors.dot(push, y) / strength;
            if (!(bound > 0)) {
                // A push straight back shows a solution on the way. One from the side shows only that the aim was off.
                if (!(bound > -0.5 * Vectors.norm(y))) {
                    return false;
                }
                break;
            }
            distance = Math.max(distance, bound);
            if (strength < firstPush / 2) {
                return false;
            }
        }
        cleared = distance >= FAR * work.size ? distance : 0;
        return cleared > 0;
    }

    public Optional<String> warning() {
        return cleared == 0
                ? Optional.empty()
                : Optional.of(
                        "There seems to be no solution: the iterates drift off along a ray while the residual stays put, and F still pushes outward "
                                + Numbers.rounded(cleared, 1)
                                + " further on. Bound the variables that grow, or check the signs in F.");
    }
}
