package bfplab.problem.constrained;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;

/** L in a positive definite matrix L Lᵀ, by EJML. */
record Cholesky(DMatrixRMaj lower) {
    /** Empty if the matrix is not positive definite. */
    static Optional<Cholesky> of(double[][] matrix) {
        CholeskyDecomposition_F64<DMatrixRMaj> factors = DecompositionFactory_DDRM.chol(matrix.length, true);
        return factors.decompose(new DMatrixRMaj(matrix))
                ? Optional.of(new Cholesky(factors.getT(null)))
                : Optional.empty();
    }

    /** L⁻¹v. */
    double[] solve(double[] v) {
        double[] solution = v.clone();
        TriangularSolver_DDRM.solveL(lower.data, solution, v.length);
        return solution;
    }

    /** L⁻ᵀv. */
    double[] solveTransposed(double[] v) {
        double[] solution = v.clone();
        TriangularSolver_DDRM.solveTranL(lower.data, solution, v.length);
        return solution;
    }
}
