package bfplab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bfplab.Fixtures;
import bfplab.problem.Box;
import bfplab.problem.FormulaOperator;
import bfplab.problem.VariationalInequality;
import bfplab.problem.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Problems without a solution are called so, and problems with one never are. */
class NoSolutionTest {
    /** M is monotone with Mᵀd = 0 for a d ≥ 0, so ⟨F(x), d⟩ = ⟨q, d⟩ everywhere. If that is negative, F ≥ 0 is impossible. */
    private static VariationalInequality complementarity(int seed, double decades, boolean isBent, boolean isSolvable) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        int n = 2 + random.nextInt(6);
        double[] d = IntStream.range(0, n)
                .mapToDouble(i -> i == 0 || (i < n - 1 && random.nextBoolean()) ? random.nextDouble(0.5, 2) : 0)
                .toArray();
        double[][] inner = Fixtures.monotoneMatrix(random, n, random.nextInt(3), 1);
        double[] q = Fixtures.gaussian(random, n, 3);
        Vectors.descend(q, (Vectors.dot(q, d) + random.nextDouble(0.2, 2)) / Vectors.dot(d, d), d, q);
        double[][] away = new double[n][n];
        IntStream.range(0, n)
                .forEach(i -> Arrays.setAll(away[i], j -> (i == j ? 1 : 0) - d[i] * d[j] / Vectors.dot(d, d)));
        double[] units = MixedUnits.draw(random, n, decades);
        double[] planted =
                random.doubles(n, -1, 2).map(entry -> Math.max(0, entry)).toArray();
        List<String> formulas = IntStream.range(0, n)
                .mapToObj(i -> {
                    double[] row = IntStream.range(0, n)
                            .mapToDouble(j -> IntStream.range(0, n)
                                    .mapToDouble(a -> away[i][a] * Vectors.dot(inner[a], away[j]))
                                    .sum())
                            .toArray();
                    Arrays.setAll(row, j -> Math.abs(row[j]) < 1e-13 ? 0 : row[j]);
                    double slack = planted[i] > 0 ? 0 : Math.abs(q[i]);
                    q[i] = isSolvable
                            ? slack - Vectors.dot(row, planted) - (isBent && d[i] == 0 ? Math.pow(planted[i], 3) : 0)
                            : q[i];
                    return MixedUnits.linear(row, units, 1 / units[i]) + " + " + q[i] / units[i]
                            + (isBent && d[i] == 0 ? " + (x" + (i + 1) + "/" + units[i] + ")^3/" + units[i] : "");
                })
                .toList();
        return new VariationalInequality(new FormulaOperator(formulas), Box.of(n, 0, Fixtures.INFINITY));
    }

    @ParameterizedTest
    @CsvSource({"AUTO, 0, false", "AUTO, 3, false", "AUTO, 0, true", "NEWTON, 0, false", "EXTRAGRADIENT, 0, false"})
    @Tag("slow")
    void onlyUnsolvableComplementarityProblemsAreCalledSo(Method method, double decades, boolean isBent) {
        int missed = 0;
        for (int seed = 0; seed < 60; seed++) {
            SolverSettings settings = SolverSettings.of(method).withMaxIterations(3000);
            Result none = new Solver(complementarity(seed, decades, isBent, false), settings).solve();
            assertThat(none.isConverged()).isFalse();
            missed += none.warnings().toString().contains("no solution") ? 0 : 1;
            Result some = new Solver(complementarity(seed, decades, isBent, true), settings).solve();
            assertThat(some.warnings().toString()).as("seed %d", seed).doesNotContain("no solution");
        }
        assertThat(missed).isLessThanOrEqualTo(isBent ? 3 : 0);
    }

    @Test
    void aStepThatIsTooLongIsNotTakenForAMissingSolution() {
        Result result = Fixtures.solve(
                Fixtures.json(
                        "{'problem':{'type':'formula','operator':['3*x1 - 1'],'set':{'type':'box'}},'solver':{'method':'projection','step':1}}"));
        assertThat(result.status()).isEqualTo(Status.DIVERGED);
        assertThat(result.warnings().toString()).doesNotContain("no solution");
    }

    private static Result solve(String operator, String constraints, String method) {
        return Fixtures.solve(Fixtures.json(
                "{'problem':{'type':'formula','operator':[" + operator + "],'set':{'type':'constraints','list':["
                        + constraints + "]}},'solver':{'maxIterations':2000,'method':'" + method + "'}}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        '0','1'         | 'exp(-x1) <= x2'
        '0','1'         | '1 + exp(-3*x1) <= x2'
        '0','5','x3-1'  | 'exp(x1) <= x2'
        '1','1'         | 'exp(x2 - x1) <= x1 + x2'
        '0','1'         | '1/x1 <= x2','x1 >= 0.1'
        '-1','1'        | 'sqrt(1 + x1^2) <= x2'
        """)
    @Tag("slow")
    void aLowestPointThatIsNeverReachedIsNoSolution(String operator, String constraints) {
        for (String method : List.of("auto", "bfp-adaptive", "newton", "extragradient")) {
            assertThat(solve(operator, constraints, method).isConverged())
                    .as(method)
                    .isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        'x1-20','1'           | 'exp(-x1) <= x2'                          | 20
        '0','1'               | 'exp(-x1) <= x2','x1 <= 16'               | 16
        '0','1'               | '(x1 - 5)^2 <= x2'                        | 5
        'x1-1','x2-1','x3+5'  | 'sqrt(x1^2 + x2^2) <= x3'                 | 0
        'x1-2','x2-1','x3+5'  | 'sqrt((x1-1)^2 + (x2-2)^2) <= x3 - 3'     | 1
        'x1-3','x2-4','x3+1'  | 'sqrt(x1^2 + x2^2) <= x3'                 | 1.2
        """)
    void aSolutionOnAFlatBoundaryOrAtTheTipOfAConeIsFound(String operator, String constraints, double first) {
        Result result = solve(operator, constraints, "auto");
        assertThat(result.isConverged()).as("%s", result).isTrue();
        assertThat(result.x()[0]).isCloseTo(first, within(1e-6));
    }
}
