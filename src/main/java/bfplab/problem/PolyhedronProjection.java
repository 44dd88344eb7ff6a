package bfplab.problem;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;

/**
 * One projection onto a polyhedron, by ojAlgo's QP solver. That ignores steps below 1e-6 of the distance, and so can name
 * the wrong vertex for a distant point. Each answer is therefore checked, and one that fails goes to {@link DualSteps}.
 */
final class PolyhedronProjection {
    static final double ROUNDING = 4 * Math.ulp(1.0);
    private static final double ACCEPTED = 64 * Math.ulp(1.0);
    /** A face further off than this many times the violation is left out. If it matters, the check says so. */
    private static final double REACH = 1e4;

    static {
        OjAlgo.silence();
    }

    private PolyhedronProjection() {}

    /** Empty if the set is. */
    static Optional<double[]> of(Polyhedron set, double[] x) {
        double violation = -set.slack(set.mostViolated(x), x);
        if (!(violation > ROUNDING * Vectors.norm(x))) {
            return Optional.of(x.clone());
        }
        return byLibrary(set, x, violation).or(() -> new DualSteps(set, x).project());
    }

    /** ojAlgo's tolerances are absolute, so it solves for the move from x, in units of the violation. */
    private static Optional<double[]> byLibrary(Polyhedron set, double[] x, double unit) {
        int[] near = IntStream.range(0, set.faceCount())
                .filter(face -> set.slack(face, x) < REACH * unit)
                .toArray();
        Optimisation.Options options = new Optimisation.Options();
        options.sparse = false;
        options.iterations_abort = 10 * (near.length + x.length);
        Optimisation.Result result = ConvexSolver.newBuilder(R064Store.FACTORY.makeEye(x.length, x.length))
                .inequalities(
                        RawStore.wrap(Arrays.stream(near).mapToObj(set::normal).toArray(double[][]::new)),
                        R064Store.FACTORY.column(Arrays.stream(near)
                                .mapToDouble(face -> set.slack(face, x) / unit)
                                .toArray()))
                .build(options)
                .solve();
        return result.getMultipliers()
                .filter(any -> result.getState().isFeasible())
                .flatMap(multipliers -> {
                    double[] point = IntStream.range(0, x.length)
                            .mapToDouble(i -> x[i] + unit * result.doubleValue(i))
                            .toArray();
                    double[] weights = IntStream.range(0, near.length)
                            .mapToDouble(row -> unit * Math.max(0, multipliers.doubleValue(row)))
                            .toArray();
                    return isOptimal(set, x, point, near, weights) ? Optional.of(point) : Optional.empty();
                });
    }

    /** The point must be feasible, and x − point a weighted sum of the normals of faces that the point touches. */
    private static boolean isOptimal(Polyhedron set, double[] x, double[] point, int[] faces, double[] weights) {
        double[] rest = new double[x.length];
        Vectors.descend(x, 1, point, rest);
        double error = -set.slack(set.mostViolated(point), point);
        for (int row = 0; row < faces.length; row++) {
            Vectors.descend(rest, weights[row], set.normal(faces[row]), rest);
            error = Math.max(error, Math.min(weights[row], set.slack(faces[row], point)));
        }
        return Math.max(error, Vectors.norm(rest)) <= ACCEPTED * Math.max(Vectors.norm(x), Vectors.norm(point));
    }
}
