package bfplab.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One projection onto an intersection of half-spaces, by Goldfarb and Idnani's dual steps. The point starts at x and is
 * pushed onto one violated face after another, so no tolerance depends on how far off x is.
 */
final class DualSteps {
    private static final double ROUNDING = 8 * Math.ulp(1.0);
    /** A normal this near to the span of the active ones adds no new direction. */
    static final double DEPENDENT = 1e-11;
    /** Faces that meet in a flat set can miss each other by this share of the point's size. */
    private static final double NEAR_MISS = 1e-11;

    private final double[][] normals;
    private final double[] bounds;
    private final double[] point;
    private final double[] weights;
    private final boolean[] isSettled;
    private final List<Integer> active = new ArrayList<>();
    private final ActiveNormals factors = new ActiveNormals();

    /** Each normal has length 1 or 0. */
    DualSteps(double[][] normals, double[] bounds, double[] x) {
        this.normals = normals;
        this.bounds = bounds;
        point = x.clone();
        weights = new double[bounds.length];
        isSettled = new boolean[bounds.length];
    }

    /** Empty if the set is. */
    Optional<double[]> project() {
        double size = Vectors.norm(point);
        for (int step = 0; step < 20 * (weights.length + point.length); step++) {
            int face = mostViolated();
            if (face < 0) {
                break;
            }
            isSettled[face] = true;
            size = Math.max(size, Vectors.norm(point));
            if (!activate(face, NEAR_MISS * size)) {
                return Optional.empty();
            }
        }
        // The rounding of a distant x is coarser than the set's own, so the point is set onto its faces once more.
        factors.raise(point, active.stream().mapToDouble(this::slack).toArray());
        IntStream.range(0, bounds.length)
                .filter(face -> weights[face] > 0 || slack(face) < 0)
                .forEach(this::snapToAxis);
        return Optional.of(point);
    }

    double weight(int face) {
        return weights[face];
    }

    private double slack(int face) {
        return bounds[face] - Vectors.dot(normals[face], point);
    }

    /** −1 if no face is violated by more than the rounding of its own terms. */
    private int mostViolated() {
        int worst = -1;
        double least = 0;
        for (int face = 0; face < bounds.length; face++) {
            double slack = isSettled[face] ? 0 : slack(face);
            if (slack < least && (-slack > ROUNDING * Vectors.absoluteDot(normals[face], point) || axis(face) >= 0)) {
                least = slack;
                worst = face;
            }
        }
        return worst;
    }

    /** Moves along the active faces until this one holds, letting go of each whose weight falls to 0 on the way. */
    private boolean activate(int face, double nearMiss) {
        while (true) {
            ActiveNormals.Split normal = factors.split(normals[face]);
            double[] shares = factors.shares(normal);
            int released = -1;
            double length = Double.POSITIVE_INFINITY;
            for (int i = 0; i < shares.length; i++) {
                if (shares[i] > DEPENDENT && weights[active.get(i)] / shares[i] < length) {
                    length = weights[active.get(i)] / shares[i];
                    released = i;
                }
            }
            double[] direction = normal.rest();
            boolean moves = active.size() < point.length && Vectors.norm(direction) > DEPENDENT;
            double needed = moves ? -slack(face) / Vectors.dot(direction, direction) : Double.POSITIVE_INFINITY;
            double step = Math.min(length, needed);
            if (!Double.isFinite(step)) {
                return -slack(face) <= nearMiss;
            }
            Vectors.descend(point, moves ? step : 0, direction, point);
            for (int i = 0; i < shares.length; i++) {
                weights[active.get(i)] -= step * shares[i];
            }
            weights[face] += step;
            if (needed <= length) {
                factors.add(normal);
                return active.add(face);
            }
            factors.remove(released);
            int left = active.remove(released);
            weights[left] = 0;
            isSettled[left] = false;
        }
    }

    /** Makes a face such as x ≥ 0 hold exactly: a square root of −1e-17 is undefined. */
    private void snapToAxis(int face) {
        int axis = axis(face);
        if (axis >= 0) {
            point[axis] = bounds[face] * normals[face][axis] + 0.0;
        }
    }

    /** The one variable that a face bounds, or −1. */
    private int axis(int face) {
        int found = -1;
        for (int i = 0; i < point.length; i++) {
            if (normals[face][i] != 0) {
                if (found >= 0) {
                    return -1;
                }
                found = i;
            }
        }
        return found;
    }
}
