package bfplab.problem;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The points with matrix · x ≤ bound. Each projection is a quadratic program. */
public final class Polyhedron implements ConvexSet {

    private final HalfSpaces faces = new HalfSpaces();

    /** Rows have unit length, so that a violation is a distance. */
    private final double[][] normals;

    private final double[] bounds;
    private final double[] lengths;

    public Polyhedron(double[][] matrix, double[] bound) {
        if (matrix.length == 0) {
            throw new InvalidInputException("matrix", "It is empty. Give at least one row.");
        }
        bounds = Require.vector("bound", bound, matrix.length);
        normals = new double[matrix.length][];
        lengths = Vectors.filled(matrix.length, 1);
        for (int row = 0; row < matrix.length; row++) {
            normals[row] = Require.row(row, matrix[row], matrix[0].length);
            double length = Vectors.norm(normals[row]);
            if (length > 0) {
                Arrays.setAll(normals[row], scaled(normals[row], length));
                bounds[row] /= length;
                lengths[row] = length;
            }
            faces.add(matrix[row], bound[row]);
        }
        if (!faces.hasAPoint()) {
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
        Vectors.copy(faces.project(x).orElseGet(() -> Vectors.filled(x.length, Double.NaN)), nearest);
    }

    @Override
    public boolean tangent(double[] x, double[] scale, double[] v, boolean keepsToFaces) {
        HalfSpaces.tangent(faces.touchedAt(x), scale, v, keepsToFaces);
        return true;
    }

    @Override
    public Optional<Description> description() {
        return Optional.of(Description.unbounded(
                dimension(),
                IntStream.range(0, bounds.length)
                        .<Constraint>mapToObj(face -> new Constraint.Linear(
                                "inequality " + (face + 1),
                                Arrays.stream(normals[face])
                                        .map(entry -> entry * lengths[face])
                                        .toArray(),
                                bounds[face] * lengths[face],
                                false))
                        .toList()));
    }
}
