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

    /**
     * Creates the set. Both arrays are copied.
     *
     * @param matrix a row for each inequality, with one number for each variable
     * @param bound the right side of each inequality
     * @throws InvalidInputException if there are no rows, if the rows differ in length, if there is not one bound for
     *     each row, if a number is not finite, or if no point meets all the inequalities
     */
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
                    "bound", "No point meets all the inequalities, so the set is empty. Make a bound less strict.");
        }
    }

    private static IntToDoubleFunction scaled(double[] row, double length) {
        return i -> row[i] / length;
    }

    /** {@return the number of inequalities, including any that follow from the others} */
    public int faceCount() {
        return bounds.length;
    }

    /**
     * Returns an entry of a face's outward unit normal.
     *
     * @param face the row of the matrix, from 0
     * @param coordinate the variable, from 0
     * @return the matrix's entry divided by the norm of its row, or 0 if the whole row is 0
     */
    public double normal(int face, int coordinate) {
        return normals[face][coordinate];
    }

    /**
     * Returns the signed distance from a point to a face's plane.
     *
     * @param face the row of the matrix, from 0
     * @param x the point, with one number for each variable
     * @return the distance, which is negative if x breaks the inequality. For a row of zeros it is the row's bound
     */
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
