package bfplab.plot;

/** Level lines of sampled values, by marching squares. */
public final class Contours {
    private Contours() {}

    /** Adds one segment for each crossing of a cell. The values run row by row, with x changing fastest. */
    public static void trace(double[] x, double[] y, double[] values, double level, Polyline lines) {
        for (int row = 0; row + 1 < y.length; row++) {
            for (int column = 0; column + 1 < x.length; column++) {
                int[] columns = {column, column + 1, column + 1, column};
                int[] rows = {row, row, row + 1, row + 1};
                int crossings = 0;
                for (int corner = 0; corner < 4; corner++) {
                    int next = (corner + 1) % 4;
                    double here = values[rows[corner] * x.length + columns[corner]] - level;
                    double there = values[rows[next] * x.length + columns[next]] - level;
                    if (Double.isFinite(here + there) && (here < 0) != (there < 0)) {
                        double share = here / (here - there);
                        lines.add(
                                x[columns[corner]] + share * (x[columns[next]] - x[columns[corner]]),
                                y[rows[corner]] + share * (y[rows[next]] - y[rows[corner]]));
                        if (++crossings % 2 == 0) {
                            lines.lift();
                        }
                    }
                }
                if (crossings % 2 == 1) {
                    lines.lift();
                }
            }
        }
    }
}
