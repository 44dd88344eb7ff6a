package bfplab.solver.run;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Ruiz's scaling, which finds the variables' units from a Jacobian. */
public final class Equilibration {
    private static final int MOST_SWEEPS = 30;
    private static final double EVEN_ENOUGH = 2;

    private Equilibration() {}

    /** The rᵢ for which each row and column of |Jᵢⱼ|/(rᵢ rⱼ) together have a largest entry near 1; or 0 if both are empty. */
    public static double[] roots(double[][] matrix) {
        int n = matrix.length;
        double[] inverse = new double[n];
        boolean hasDiagonal = IntStream.range(0, n).allMatch(i -> matrix[i][i] != 0);
        Arrays.setAll(inverse, i -> hasDiagonal ? 1 / Math.sqrt(Math.abs(matrix[i][i])) : 1);
        double[] largest = new double[n];
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            Arrays.fill(largest, 0);
            double[] ofRows = new double[n];
            for (int i = 0; i < n; i++) {
                ofRows[i] = scan(matrix[i], inverse[i], inverse, largest);
            }
            Arrays.setAll(largest, i -> Math.max(largest[i], ofRows[i]));
            Arrays.setAll(inverse, i -> largest[i] > 0 ? inverse[i] / Math.sqrt(largest[i]) : inverse[i]);
            if (Arrays.stream(largest).allMatch(entry -> entry == 0 || Math.max(entry, 1 / entry) <= EVEN_ENOUGH)) {
                break;
            }
        }
        Arrays.setAll(inverse, i -> largest[i] > 0 ? 1 / inverse[i] : 0);
        return inverse;
    }

    /** Raises each column's largest entry to this row's, and returns the row's own. */
    private static double scan(double[] row, double factor, double[] inverse, double[] largest) {
        double own = 0;
        for (int j = 0; j < row.length; j++) {
            double entry = Math.abs(row[j]) * factor * inverse[j];
            if (entry > largest[j]) {
                largest[j] = entry;
            }
            if (entry > own) {
                own = entry;
            }
        }
        return own;
    }
}
