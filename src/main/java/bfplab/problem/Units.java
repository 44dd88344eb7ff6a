package bfplab.problem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the units of the variables from the coefficients of some linear conditions. */
final class Units {
    private static final int SWEEPS = 40;

    private Units() {}

    /**
     * Returns a unit for each column, under which the entries of each row are as nearly of one size as they can be.
     * This is the least squares fit of their logarithms, so restating a variable in other units changes only its own.
     */
    static double[] of(List<double[]> rows, int columns) {
        int[][] used = rows.stream()
                .map(row -> IntStream.range(0, columns)
                        .filter(i -> row[i] != 0 && Double.isFinite(row[i]))
                        .toArray())
                .toArray(int[][]::new);
        double[][] logs = new double[used.length][];
        Arrays.setAll(
                logs,
                row -> Arrays.stream(used[row])
                        .mapToDouble(i -> Math.log(Math.abs(rows.get(row)[i])))
                        .toArray());
        double[] logUnit = new double[columns];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            double[] excess = new double[columns];
            int[] count = new int[columns];
            for (int row = 0; row < used.length; row++) {
                double mean = 0;
                for (int entry = 0; entry < used[row].length; entry++) {
                    mean += (logs[row][entry] + logUnit[used[row][entry]]) / used[row].length;
                }
                // A row of one entry fits any unit, and would only slow the others down.
                for (int entry = 0; used[row].length > 1 && entry < used[row].length; entry++) {
                    excess[used[row][entry]] += logs[row][entry] - mean;
                    count[used[row][entry]]++;
                }
            }
            Arrays.setAll(logUnit, i -> count[i] == 0 ? 0 : -excess[i] / count[i]);
        }
        return Arrays.stream(logUnit).map(Math::exp).toArray();
    }
}
