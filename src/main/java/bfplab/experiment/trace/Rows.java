package bfplab.experiment.trace;

import bfplab.problem.Vectors;

/** An immutable view of the first {@code size} rows of some columns. */
public record Rows(double[][] columns, int size) {
    public double[] column(Column column) {
        return columns[column.index()];
    }

    public double get(Column column, int row) {
        return column(column)[row];
    }

    public double last(Column column) {
        return get(column, size - 1);
    }

    /** The rows up to and including the given value of a rising column. */
    public Rows until(Column column, double value) {
        return new Rows(columns, Vectors.countUpTo(column(column), size, value));
    }
}
