package bfplab.solver.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import bfplab.Fixtures;
import bfplab.problem.AffineOperator;
import bfplab.problem.Ball;
import bfplab.problem.Box;
import bfplab.problem.ConvexSet;
import bfplab.problem.Operator;
import bfplab.problem.Polyhedron;
import bfplab.problem.SimplexProduct;
import bfplab.problem.VariationalInequality;
import bfplab.solver.Method;
import bfplab.solver.Observer;
import bfplab.solver.Result;
import bfplab.solver.Solver;
import bfplab.solver.SolverSettings;
import bfplab.solver.Status;
import bfplab.solver.StopRule;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Puts a point just inside and just outside each limit of "When a run has converged" in docs/mathematics.md. */
class ThresholdsTest {
    /** The method stays at its start, so that only the verdict decides. */
    private static Result resting(Operator operator, ConvexSet set, double tolerance, double... x) {
        return new Solver(
                        new VariationalInequality(operator, set),
                        SolverSettings.of(Method.TYPED)
                                .withSteps("x = x")
                                .withTolerance(tolerance)
                                .withMaxIterations(200))
                .solve(x, Observer.NONE);
    }

    static Stream<ConvexSet> setsAroundOneOne() {
        return Stream.of(
                Box.of(2, -9, 9),
                new Ball(new double[2], 9),
                new Polyhedron(new double[][] {{1, 1}}, new double[] {9}),
                Fixtures.knownByProjection(Box.of(2, -9, 9)));
    }

    /** F is so flat that the residual is always within ε. A probe moves a variable by 0.5 to 1 of its size. */
    @ParameterizedTest
    @MethodSource("setsAroundOneOne")
    void aVariableMayBeOffByFourTimesTheTolerance(ConvexSet set) {
        Operator flat = (x, value) -> Arrays.setAll(value, i -> 1e-9 * (x[i] - 1));
        assertThat(resting(flat, set, 1e-6, 1, 1 + 1.9e-6).outerIterations()).isOne();
        assertThat(resting(flat, set, 1e-6, 1, 1 + 9e-6).status()).isEqualTo(Status.STALLED);
    }

    @ParameterizedTest
    @CsvSource({"3.9e-6, CONVERGED, 1", "4.1e-6, STALLED, 50"})
    void theDiagonalGivesThatLimitExactly(double error, Status status, int steps) {
        Result result = resting(
                new AffineOperator(new double[][] {{1e-9}}, new double[] {-5e-9}),
                Box.of(1, 0, 9),
                1e-6,
                5 * (1 + error));
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.outerIterations()).isEqualTo(steps);
    }

    /** With a tolerance of 0, the three rows of the rounding floor decide. */
    @ParameterizedTest
    @CsvSource({"4.5e-16, CONVERGED, 1", "1e-12, CONVERGED, 50", "3e-11, STALLED, 50"})
    void theRoundingFloorIsStrictAtFirstAndCoarseOnceNothingMoves(double error, Status status, int steps) {
        Result result = resting((x, value) -> value[0] = x[0] - 1, Box.of(1, 0, 9), 0, 1 + error);
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.outerIterations()).isEqualTo(steps);
    }

    @ParameterizedTest
    @CsvSource({"1e-12, CONVERGED", "3e-11, ITERATION_LIMIT"})
    void aPointThatJumpsBackAndForthIsJudgedAfterFiftyStepsWithoutProgress(double error, Status status) {
        SolverSettings jumping = SolverSettings.of(Method.TYPED)
                .withSteps("x = x + (-1)^k * 1e-13 * x")
                .withTolerance(0)
                .withMaxIterations(200);
        Result result = new Solver(
                        new VariationalInequality((x, value) -> value[0] = x[0] - 1, Box.of(1, 0, 9)), jumping)
                .solve(new double[] {1 + error}, Observer.NONE);
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.outerIterations()).isBetween(51, status == Status.CONVERGED ? 60 : 200);
    }

    /** The second variable is large and rests on its bound, and the first is 1% off. */
    @Test
    void aVariableOnItsBoundExcusesNoErrorInAnother() {
        Operator coupled = (x, value) -> {
            value[0] = 1e-9 * (x[0] - 1 + x[1] - 1e6);
            value[1] = 1;
        };
        Box box = new Box(new double[] {0, 1e6}, new double[] {9, 2e6});
        assertThat(resting(coupled, box, 1e-6, 1.01, 1e6).status()).isEqualTo(Status.STALLED);
        assertThat(resting(coupled, box, 1e-6, 1 + 1e-6, 1e6).status()).isEqualTo(Status.CONVERGED);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 2.000001, CONVERGED",
        "1, 2.0001, STALLED",
        "-1, 2.999999, CONVERGED",
        "-1, 2.9999, STALLED",
        "-1, 2, STALLED",
        "1, 3, STALLED"
    })
    void aVariableNextToTheBoundThatFPushesItToPasses(double sign, double x, Status status) {
        assertThat(resting((point, value) -> value[0] = 1e-9 * sign, Box.of(1, 2, 3), 1e-6, x)
                        .status())
                .isEqualTo(status);
    }

    /** The method jumps from a positive start to the point, and stays there. */
    private static Status after(Operator operator, Box box, double start, double point, StopRule stop) {
        return new Solver(
                        new VariationalInequality(operator, box),
                        SolverSettings.of(Method.TYPED)
                                .withInit("e = x / norm(x)")
                                .withSteps("x = point * e")
                                .withParameter("point", point)
                                .withTolerance(1e-6)
                                .withStop(stop)
                                .withMaxIterations(200))
                .solve(new double[] {start}, Observer.NONE)
                .status();
    }

    @ParameterizedTest
    @CsvSource({"3e-5, CONVERGED", "5e-5, STALLED"})
    void aVariableThatHasAlmostVanishedPassesAsZero(double point, Status status) {
        assertThat(after((x, value) -> value[0] = 1e-9 * x[0], Box.of(1, -99, 99), 10, point, StopRule.RESIDUAL))
                .isEqualTo(status);
    }

    @Test
    void itDoesNotPassIfFHasNoValueAtZero() {
        assertThat(after(
                        (x, value) -> value[0] = x[0] == 0 ? Double.NaN : 1e-9 * x[0],
                        Box.of(1, -99, 99),
                        10,
                        3e-5,
                        StopRule.RESIDUAL))
                .isEqualTo(Status.STALLED);
    }

    @ParameterizedTest
    @CsvSource({"1e-3, 0.9999999e-3, CONVERGED", "1e-3, 0.9999e-3, STALLED", "0, -1e-8, CONVERGED"})
    void aPointOutsideTheSetMustBeNextToItsProjection(double bound, double point, Status status) {
        assertThat(after((x, value) -> value[0] = 1, Box.of(1, bound, 9), 5, point, StopRule.RESIDUAL))
                .isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"1.000001, CONVERGED", "1.1, STEP_RULE_MET"})
    void thePapersStopConvergesOnlyAtASolution(double point, Status status) {
        assertThat(after((x, value) -> value[0] = 1e-9 * (x[0] - 1), Box.of(1, 0, 9), 5, point, StopRule.PAPER))
                .isEqualTo(status);
    }

    /** F = −1/x has no zero. Far out it has fallen, but it is not small beside its own change. */
    @Test
    void farOutOnlyATrueZeroPasses() {
        Box line = Box.of(1, 0.5, Fixtures.INFINITY);
        assertThat(after((x, value) -> value[0] = x[0] / 1e9 - 1, line, 1, 1e9 + 100, StopRule.RESIDUAL))
                .isEqualTo(Status.CONVERGED);
        assertThat(after((x, value) -> value[0] = -1 / x[0], line, 1, 1e9, StopRule.RESIDUAL))
                .isNotEqualTo(Status.CONVERGED);
        assertThat(after((x, value) -> value[0] = -Math.exp(-x[0]), line, 1, 800, StopRule.RESIDUAL))
                .isNotEqualTo(Status.CONVERGED);
    }

    static Stream<ConvexSet> setsWithAFaceAtOneOne() {
        return Stream.of(
                new Ball(new double[2], Math.sqrt(2)),
                new Polyhedron(new double[][] {{1, 1}}, new double[] {2}),
                new SimplexProduct(new int[] {2}, new double[] {2}),
                Fixtures.knownByProjection(new SimplexProduct(new int[] {2}, new double[] {2})));
    }

    @ParameterizedTest
    @MethodSource("setsWithAFaceAtOneOne")
    void onAFaceOnlyTheNormalPartOfFIsCancelled(ConvexSet set) {
        for (double tilt : new double[] {1e-7, 1e-3}) {
            Operator pull = (x, value) -> {
                value[0] = 1e-9 * (x[0] - 2 - tilt);
                value[1] = 1e-9 * (x[1] - 2 + tilt);
            };
            assertThat(resting(pull, set, 1e-6, 1, 1).isConverged()).isEqualTo(tilt < 1e-6);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, true, false, false",
        "0.999, true, true, false",
        "1, false, true, false",
        "1.01, false, true, true"
    })
    void theTrendNamesHowTheResidualMoves(double factor, boolean isFalling, boolean isCrawling, boolean isRising) {
        Trend trend = new Trend();
        IntStream.range(0, 40).forEach(k -> trend.add(Math.pow(factor, k)));
        assertThat(List.of(trend.isFalling(), trend.isCrawling(), trend.isRising()))
                .containsExactly(isFalling, isCrawling, isRising);
    }

    @ParameterizedTest
    @CsvSource({"13, 1, true", "10, 1, false", "13, 0.5, false"})
    void growthCountsOnlyIfItIsHugeAndTheResidualStays(int orders, double fall, boolean hasHappened) {
        UnboundedGrowth growth = new UnboundedGrowth();
        IntStream.rangeClosed(0, orders)
                .forEach(order -> growth.observe(3 * Math.pow(10, order), 7 * Math.pow(fall, order)));
        assertThat(growth.hasHappened()).isEqualTo(hasHappened);
    }
}
