package bfplab.problem;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;

/** The points with matrix · x ≤ bound. ojAlgo solves each projection as a quadratic program. */
public final class Polyhedron implements ConvexSet {
    private static final int REFINEMENTS = 6;
    private static final double ROUNDING = 4 * Math.ulp(1.0);
    /** A face further off than this many times the worst violation is left to a later refinement. */
    private static final double REACH = 1e6;

    static {
        OjAlgo.silence();
    }

    /** Rows have unit length, so that a violation is a distance. */
    private final double[][] normals;

    private final double[] bounds;

    public Polyhedron(double[][] matrix, double[] bound) {
        if (matrix.length == 0) {
            throw new InvalidInputException("matrix", "It is empty. Give at least one row.");
        }
        bounds = Require.vector("bound", bound, matrix.length);
        normals = new double[matrix.length][];
        for (int row = 0; row < matrix.length; row++) {
            normals[row] = Require.vector("matrix." + row, matrix[row], matrix[0].length);
            double length = Vectors.norm(normals[row]);
            if (length > 0) {
                Arrays.setAll(normals[row], scaled(normals[row], length));
                bounds[row] /= length;
            }
        }
        if (!Vectors.isFinite(centre())) {
            throw new InvalidInputException(
                    "bound", "No point meets all the inequalities, so the set is empty. Loosen a bound.");
        }
    }

    private static IntToDoubleFunction scaled(double[] row, double length) {
        return i -> row[i] / length;
    }

    public int faceCount() {
        return bounds.length;
    }

    /** An entry of a face's outward unit normal. */
    public double normal(int face, int coordinate) {
        return normals[face][coordinate];
    }

    /** The distance from x to a face's plane: negative if x is beyond it. */
    public double slack(int face, double[] x) {
        return bounds[face] - Vectors.dot(normals[face], x);
    }

    @Override
    public int dimension() {
        return normals[0].length;
    }

    /** Writes NaN if the quadratic program has no solution. */
    @Override
    public void project(double[] x, double[] nearest) {
        Vectors.copy(x, nearest);
        for (int pass = 0; pass < REFINEMENTS; pass++) {
            double violation = violation(nearest);
            if (!(violation > 0)) {
                break;
            }
            if (!correct(nearest, violation)) {
                // Faces that meet in a flat set can miss each other by a rounding error.
                if (violation > 1e-10 * Vectors.norm(nearest)) {
                    Arrays.fill(nearest, Double.NaN);
                }
                break;
            }
        }
        snapToAxisFaces(nearest);
    }

    private double violation(double[] x) {
        double worst = 0;
        double noise = ROUNDING * Vectors.norm(x);
        for (int face = 0; face < bounds.length; face++) {
            worst = Math.max(worst, -slack(face, x));
        }
        return worst > noise ? worst : 0;
    }

    /** Solves for the correction in units of the violation, since ojAlgo's tolerances are absolute. */
    private boolean correct(double[] x, double violation) {
        int[] near = IntStream.range(0, bounds.length)
                .filter(face -> slack(face, x) < REACH * violation)
                .toArray();
        double[][] rows = Arrays.stream(near).mapToObj(face -> normals[face]).toArray(double[][]::new);
        R064Store room = R064Store.FACTORY.make(near.length, 1);
        for (int row = 0; row < near.length; row++) {
            room.set(row, slack(near[row], x) / violation);
        }
        Optimisation.Options options = new Optimisation.Options();
        options.sparse = false;
        Optimisation.Result result = ConvexSolver.newBuilder(R064Store.FACTORY.makeEye(x.length, x.length))
                .inequalities(RawStore.wrap(rows), room)
                .build(options)
                .solve();
        if (!result.getState().isFeasible()) {
            return false;
        }
        for (int i = 0; i < x.length; i++) {
            x[i] += violation * result.doubleValue(i);
        }
        return true;
    }

    /** Makes a face such as x ≥ 0 hold exactly: a square root of −1e-17 is undefined. */
    private void snapToAxisFaces(double[] x) {
        for (int face = 0; face < bounds.length; face++) {
            if (slack(face, x) < 0) {
                for (int i = 0; i < x.length; i++) {
                    if (Math.abs(normals[face][i]) == 1) {
                        x[i] = bounds[face] * normals[face][i] + 0.0;
                    }
                }
            }
        }
    }
}
