package bfplab.solver.verdict;

import bfplab.problem.Constraint;
import bfplab.problem.Vectors;
import bfplab.problem.constrained.ConstrainedSet;
import bfplab.solver.run.Workspace;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Notices an iterate far out on a boundary that flattens for ever, as y = exp(−x) does. The boundary's slope is below
 * rounding there, so the point passes for a solution although every point further out is better.
 */
final class Asymptote {
    /** A boundary has flattened if its bend is below this share of its bend at the set's centre. */
    private static final double FLAT = 1e-6;

    private static final double NEAR = 1e-9;
    private static final double REACH = 10;

    private Asymptote() {}

    static boolean isFollowed(Workspace work) {
        if (!(work.set instanceof ConstrainedSet set) || Vectors.largest(work.value) == 0) {
            return false;
        }
        return set.description().orElseThrow().constraints().stream()
                .anyMatch(limit -> !limit.isLinear() && isFollowed(work, limit, set.centre()));
    }

    private static boolean isFollowed(Workspace work, Constraint limit, double[] centre) {
        double[] x = work.x;
        double[] way = work.vector();
        Vectors.descend(x, 1, centre, way);
        if (-limit.value(x) > NEAR * Vectors.absoluteDot(limit.gradient(x), way)) {
            return false;
        }
        double[] bendAtCentre = bends(limit, centre);
        double[] bendHere = bends(limit, x);
        int[] flat = IntStream.range(0, x.length)
                .filter(i -> bendHere[i] < FLAT * bendAtCentre[i])
                .toArray();
        if (flat.length == 0) {
            return false;
        }
        double[] ahead = x.clone();
        Arrays.stream(flat).forEach(i -> ahead[i] += REACH * way[i]);
        work.set.project(ahead, ahead);
        double[] bendAhead = bends(limit, ahead);
        double[] move = work.vector();
        Vectors.descend(ahead, 1, x, move);
        double[] value = work.vector();
        return Arrays.stream(flat).anyMatch(i -> move[i] / way[i] > 1 && bendAhead[i] < FLAT * bendAtCentre[i])
                && work.tryCheck(ahead, value)
                && Vectors.dot(value, move) <= NEAR * Vectors.absoluteDot(value, way);
    }

    /** The constraint's second derivative in each variable. */
    private static double[] bends(Constraint limit, double[] point) {
        double[][] hessian = new double[point.length][point.length];
        limit.addHessian(point, 1, hessian);
        return IntStream.range(0, point.length).mapToDouble(i -> hessian[i][i]).toArray();
    }
}
