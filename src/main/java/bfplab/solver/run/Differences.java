package bfplab.solver.run;

import bfplab.problem.Box;
import bfplab.problem.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The Jacobian at the iterate from differences, with F evaluated only in the set. */
public final class Differences {
    private static final double LENGTH = 1e-7;
    /** A change below this share of F is mostly rounding, and the probe is lengthened. */
    private static final double BLURRED = 1e-11;

    private static final int MOST_TRIES = 5;
    /** A probe must leave the span of the earlier ones by this share of its length. */
    private static final double NEW_ENOUGH = 0.01;

    private final Workspace work;
    private final double[] move;
    private final double[] change;

    private Differences(Workspace work) {
        this.work = work;
        move = work.vector();
        change = work.vector();
    }

    /** By rows. It is F's own only in the directions that feasible probes can take. */
    public static double[][] jacobian(Workspace work) {
        Differences probes = new Differences(work);
        return work.set.isSeparable() ? probes.alongAxes() : probes.alongTheSet();
    }

    private double[][] alongAxes() {
        double[][] rows = new double[move.length][move.length];
        Box box = work.bounds();
        for (int j = 0; j < move.length; j++) {
            if (probe(j, box.upper(j) - work.x[j] >= work.x[j] - box.lower(j) ? 1 : -1)) {
                for (int i = 0; i < move.length; i++) {
                    rows[i][j] = change[i] / move[j];
                }
            }
        }
        return rows;
    }

    /** Projected probes are made orthonormal, and the changes of F are combined in the same way. */
    private double[][] alongTheSet() {
        int n = move.length;
        List<double[]> directions = new ArrayList<>();
        List<double[]> slopes = new ArrayList<>();
        for (int attempt = 0; attempt < 2 * n && directions.size() < n; attempt++) {
            if (probe(attempt % n, attempt < n ? 1 : -1)) {
                double length = Vectors.norm(move);
                for (int known = 0; known < directions.size(); known++) {
                    double part = Vectors.dot(directions.get(known), move);
                    Vectors.descend(move, part, directions.get(known), move);
                    Vectors.descend(change, part, slopes.get(known), change);
                }
                double rest = Vectors.norm(move);
                if (rest > NEW_ENOUGH * length && rest > 1e-13 * work.size) {
                    directions.add(
                            Arrays.stream(move).map(entry -> entry / rest).toArray());
                    slopes.add(Arrays.stream(change).map(entry -> entry / rest).toArray());
                }
            }
        }
        double[][] rows = new double[n][n];
        for (int known = 0; known < directions.size(); known++) {
            double[] direction = directions.get(known);
            double[] slope = slopes.get(known);
            double[] normal = slope.clone();
            directions.forEach(other -> Vectors.descend(normal, Vectors.dot(other, slope), other, normal));
            // The part of a slope that is normal to the set gets a skew twin, which keeps the whole matrix monotone.
            for (int i = 0; i < n; i++) {
                Vectors.descend(rows[i], -slope[i], direction, rows[i]);
                Vectors.descend(rows[i], direction[i], normal, rows[i]);
            }
        }
        return rows;
    }

    /** Leaves the move and the change of F, and says whether there is one. */
    private boolean probe(int variable, double sign) {
        work.checkCancelled();
        double size = work.set.isSeparable() && work.x[variable] != 0
                ? Math.abs(work.x[variable])
                : work.size > 0 ? work.size : 1;
        double[] point = work.vector();
        boolean found = false;
        double length = LENGTH * size;
        for (int tries = 0; tries < MOST_TRIES; tries++, length *= 1e3) {
            Vectors.copy(work.x, point);
            point[variable] += sign * length;
            work.proximalStep(point, 0, point);
            if (Arrays.equals(point, work.x) || !work.tryEvaluate(point, work.nextValue)) {
                break;
            }
            found = true;
            Vectors.descend(point, 1, work.x, move);
            Vectors.descend(work.nextValue, 1, work.value, change);
            if (IntStream.range(0, point.length)
                    .anyMatch(i -> Math.abs(change[i]) > BLURRED * Math.abs(work.value[i]))) {
                break;
            }
        }
        return found;
    }
}
