package bfplab.problem;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The points with matrix · x ≤ bound. Each projection is a quadratic program. */
public final class Polyhedron implements ConvexSet {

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
            normals[row] = Require.row(row, matrix[row], matrix[0].length);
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
        double[] point = PolyhedronProjection.of(this, x).orElseGet(() -> Vectors.filled(x.length, Double.NaN));
        // The rounding of a distant x is coarser than the set's own, so feasibility may need a last correction.
        point = PolyhedronProjection.of(this, point).orElse(point);
        if (Vectors.norm(point) <= 1e-14 * Vectors.norm(x)
                && Arrays.stream(bounds).allMatch(bound -> bound >= 0)) {
            // All that is left is the rounding of x, which has no size of its own to be judged against.
            Arrays.fill(point, 0);
        }
        snapToAxisFaces(point);
        Vectors.copy(point, nearest);
    }

    /** The face with the least slack at x. */
    int mostViolated(double[] x) {
        int worst = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int face = 0; face < bounds.length; face++) {
            double slack = slack(face, x);
            if (slack < least) {
                least = slack;
                worst = face;
            }
        }
        return worst;
    }

    double[] normal(int face) {
        return normals[face];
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
