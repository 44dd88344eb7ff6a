package bfplab.problem;

import bfplab.support.Internal;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A vector that stores only the entries that are not 0. Its arrays are shared, and must not be changed.
 *
 * @param indices the places of the stored entries, from 0 and in rising order
 * @param values the entry at each of those places
 */
public record SparseVector(int[] indices, double[] values) {
    /**
     * Checks the entries.
     *
     * @param indices the places of the stored entries
     * @param values the entry at each of those places
     * @throws InvalidInputException if the lengths differ, or the indices do not rise from 0 or more
     */
    public SparseVector {
        if (indices.length != values.length
                || IntStream.range(0, indices.length).anyMatch(at -> indices[at] <= (at == 0 ? -1 : indices[at - 1]))) {
            throw new InvalidInputException(
                    "indices", "Give one index for each value, counted from 0 and in increasing order.");
        }
    }

    /**
     * {@return the entries of a vector that are not 0}
     *
     * @param dense the vector with all its entries
     */
    public static SparseVector of(double[] dense) {
        int[] indices =
                IntStream.range(0, dense.length).filter(i -> dense[i] != 0).toArray();
        return new SparseVector(
                indices, Arrays.stream(indices).mapToDouble(i -> dense[i]).toArray());
    }

    /**
     * {@return the inner product with a vector}
     *
     * @param x a vector with all its entries
     * @throws InvalidInputException if an index is beyond its end
     */
    public double dot(double[] x) {
        requireWithin(x.length);
        double sum = 0;
        for (int at = 0; at < indices.length; at++) {
            sum += values[at] * x[indices[at]];
        }
        return sum;
    }

    /** The size of the inner product's terms, which decides its rounding error. */
    @Internal
    public double absoluteDot(double[] x) {
        return IntStream.range(0, indices.length)
                .mapToDouble(at -> Math.abs(values[at] * x[indices[at]]))
                .sum();
    }

    /**
     * {@return a new array with all entries}
     *
     * @param dimension its length
     * @throws InvalidInputException if an index is beyond its end
     */
    public double[] toDense(int dimension) {
        requireWithin(dimension);
        double[] dense = new double[dimension];
        IntStream.range(0, indices.length).forEach(at -> dense[indices[at]] = values[at]);
        return dense;
    }

    void requireWithin(int dimension) {
        if (indices.length > 0 && indices[indices.length - 1] >= dimension) {
            throw new InvalidInputException(
                    "indices",
                    "The index " + indices[indices.length - 1] + " is too large for " + dimension
                            + " variables. Count the indices from 0.");
        }
    }
}
