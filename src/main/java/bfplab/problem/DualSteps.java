package bfplab.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ojalgo.matrix.decomposition.QR;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;

/**
 * Goldfarb and Idnani's dual steps, for the projections that ojAlgo's solver gets wrong. The point starts at x and is
 * pushed onto one violated face after another, so no tolerance depends on how far off x is.
 */
final class DualSteps {
    /** A normal this near to the span of the active ones adds no new direction. */
    private static final double DEPENDENT = 1e-11;
    /** Faces that meet in a flat set can miss each other by this share of the point's size. */
    private static final double NEAR_MISS = 1e-11;

    private final Polyhedron set;
    private final double[] point;
    private final double[] weights;
    private final List<Integer> active = new ArrayList<>();
    private double size;

    DualSteps(Polyhedron set, double[] x) {
        this.set = set;
        point = x.clone();
        weights = new double[set.faceCount()];
    }

    /** Empty if the set is. */
    Optional<double[]> project() {
        for (int step = 0; step < 20 * (weights.length + point.length); step++) {
            size = Math.max(size, Vectors.norm(point));
            int face = set.mostViolated(point);
            if (-set.slack(face, point) <= 2 * PolyhedronProjection.ROUNDING * size
                    || active.contains(face)
                    || !activate(face)) {
                break;
            }
        }
        return -set.slack(set.mostViolated(point), point) <= NEAR_MISS * size ? Optional.of(point) : Optional.empty();
    }

    /** Moves along the active faces until this one holds, letting go of each whose weight falls to 0 on the way. */
    private boolean activate(int face) {
        while (true) {
            double[] shares = sharesOfActiveNormals(set.normal(face));
            double[] direction = set.normal(face).clone();
            int released = -1;
            double length = Double.POSITIVE_INFINITY;
            for (int i = 0; i < shares.length; i++) {
                Vectors.descend(direction, shares[i], set.normal(active.get(i)), direction);
                if (shares[i] > DEPENDENT && weights[active.get(i)] / shares[i] < length) {
                    length = weights[active.get(i)] / shares[i];
                    released = i;
                }
            }
            boolean moves = active.size() < point.length && Vectors.norm(direction) > DEPENDENT;
            double needed =
                    moves ? -set.slack(face, point) / Vectors.dot(direction, direction) : Double.POSITIVE_INFINITY;
            double step = Math.min(length, needed);
            if (!Double.isFinite(step)) {
                return false;
            }
            Vectors.descend(point, moves ? step : 0, direction, point);
            for (int i = 0; i < shares.length; i++) {
                weights[active.get(i)] -= step * shares[i];
            }
            weights[face] += step;
            if (needed <= length) {
                return active.add(face);
            }
            weights[active.remove(released)] = 0;
        }
    }

    private double[] sharesOfActiveNormals(double[] normal) {
        if (active.isEmpty()) {
            return new double[0];
        }
        R064Store columns = R064Store.FACTORY.transpose(
                RawStore.wrap(active.stream().map(set::normal).toArray(double[][]::new)));
        QR<Double> factors = QR.R064.make(columns);
        factors.decompose(columns);
        return factors.getSolution(R064Store.FACTORY.column(normal)).toRawCopy1D();
    }
}
