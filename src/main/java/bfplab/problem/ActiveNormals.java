package bfplab.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The normals of the faces that a projection rests on, as a QR factorisation. They come and go one at a time, and
 * ojAlgo can only factorise afresh, which would cost a factor of their number.
 */
final class ActiveNormals {
    /** Orthonormal. */
    private final List<double[]> basis = new ArrayList<>();
    /** Each normal in that basis: the columns of a triangle. */
    private final List<double[]> columns = new ArrayList<>();

    /** A vector as its coordinates in the basis, and the rest, which is orthogonal to all active normals. */
    record Split(double[] coordinates, double[] rest) {}

    Split split(double[] vector) {
        double[] coordinates = new double[basis.size() + 1];
        double[] rest = vector.clone();
        // Where little is left, a second pass removes the rounding of the first.
        double little = 0.1 * Vectors.norm(vector);
        for (int pass = 0; pass < 1 || (pass < 2 && Vectors.norm(rest) < little); pass++) {
            for (int i = 0; i < basis.size(); i++) {
                double part = Vectors.dot(basis.get(i), rest);
                coordinates[i] += part;
                Vectors.descend(rest, part, basis.get(i), rest);
            }
        }
        coordinates[basis.size()] = Vectors.norm(rest);
        return new Split(coordinates, rest);
    }

    /** The weights of the active normals in the part of a vector that they span. */
    double[] shares(Split split) {
        double[] shares = Arrays.copyOf(split.coordinates(), basis.size());
        for (int i = shares.length - 1; i >= 0; i--) {
            double[] column = columns.get(i);
            shares[i] /= column[i];
            for (int j = 0; j < i; j++) {
                shares[j] -= shares[i] * column[j];
            }
        }
        return shares;
    }

    /** Moves the point the shortest way that raises its product with each active normal by the given amount. */
    void raise(double[] point, double[] amounts) {
        double[] moves = new double[amounts.length];
        for (int i = 0; i < moves.length; i++) {
            moves[i] = (amounts[i] - Vectors.dot(columns.get(i), moves, i)) / columns.get(i)[i];
            Vectors.descend(point, -moves[i], basis.get(i), point);
        }
    }

    void add(Split normal) {
        double length = normal.coordinates()[basis.size()];
        basis.add(Arrays.stream(normal.rest()).map(entry -> entry / length).toArray());
        columns.add(normal.coordinates());
    }

    /** Givens rotations make the remaining columns a triangle again. */
    void remove(int index) {
        columns.remove(index);
        for (int i = index; i < columns.size(); i++) {
            double length = Math.hypot(columns.get(i)[i], columns.get(i)[i + 1]);
            double cos = columns.get(i)[i] / length;
            double sin = columns.get(i)[i + 1] / length;
            for (double[] column : columns.subList(i, columns.size())) {
                double upper = column[i];
                column[i] = cos * upper + sin * column[i + 1];
                column[i + 1] = cos * column[i + 1] - sin * upper;
            }
            double[] first = basis.get(i);
            double[] second = basis.get(i + 1);
            for (int j = 0; j < first.length; j++) {
                double upper = first[j];
                first[j] = cos * upper + sin * second[j];
                second[j] = cos * second[j] - sin * upper;
            }
        }
        basis.remove(basis.size() - 1);
    }
}
