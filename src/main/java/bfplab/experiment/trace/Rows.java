package bfplab.experiment.trace;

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
        return new Rows(columns, countUpTo(column(column), size, value));
    }

    /** How many of the first {@code size} rising values are at most the limit. */
    public static int countUpTo(double[] rising, int size, double limit) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rising[middle] <= limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
