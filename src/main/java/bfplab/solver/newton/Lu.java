package bfplab.solver.newton;

import bfplab.problem.OjAlgo;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.R064Store;

/** A dense factorisation of the rows and columns that are not held still. */
final class Lu {
    /** Up to here EJML is as fast as ojAlgo, which takes a fifth of a second to load. */
    private static final int SMALL = 80;

    private Lu() {}

    static Matrix.Factors of(double[][] rows, double[] added) {
        int[] free = IntStream.range(0, added.length)
                .filter(i -> Double.isFinite(added[i]))
                .toArray();
        int n = free.length;

        double[] entries = new double[n * n];
        for (int i = 0; i < n; i++) {
            scatter(rows[free[i]], free, entries, i * n);
            entries[i * n + i] += added[free[i]];
        }
        Matrix.Factors factors = n == 0 ? v -> {} : n > SMALL ? Large.factorise(entries, n) : small(entries, n);
        return v -> {
            double[] part = new double[n];
            Arrays.setAll(part, i -> v[free[i]]);
            factors.solve(part);
            Arrays.fill(v, 0);
            IntStream.range(0, n).forEach(i -> v[free[i]] = part[i]);
        };
    }

    private static void scatter(double[] row, int[] free, double[] entries, int first) {
        for (int j = 0; j < free.length && free[j] < row.length; j++) {
            entries[first + j] = row[free[j]];
        }
    }

    private static Matrix.Factors small(double[] rows, int n) {
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(n);
        solver.setA(DMatrixRMaj.wrap(n, n, rows));
        return v -> solver.solve(DMatrixRMaj.wrap(n, 1, v.clone()), DMatrixRMaj.wrap(n, 1, v));
    }

    private static final class Large {
        static {
            OjAlgo.silence();
        }

        /** ojAlgo stores by columns, so this factorises the transpose and solves with that transposed. */
        static Matrix.Factors factorise(double[] rows, int n) {
            LU<Double> factors = LU.R064.make(n, n);
            factors.decompose(R064Store.wrap(rows, n));
            return v -> factors.btran(R064Store.wrap(v, n));
        }
    }
}
