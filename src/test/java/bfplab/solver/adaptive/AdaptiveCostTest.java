package bfplab.solver.adaptive;

import static org.assertj.core.api.Assertions.assertThat;

import bfplab.Fixtures;
import bfplab.market.Demand;
import bfplab.market.Firm;
import bfplab.market.Firms;
import bfplab.market.Market;
import bfplab.problem.AffineOperator;
import bfplab.problem.Ball;
import bfplab.problem.Box;
import bfplab.problem.Operator;
import bfplab.problem.VariationalInequality;
import bfplab.solver.Method;
import bfplab.solver.Observer;
import bfplab.solver.Report;
import bfplab.solver.Solver;
import bfplab.solver.SolverSettings;
import bfplab.solver.Status;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each of the method's devices serves one kind of problem. The limits are a fifth above the measured counts. */
class AdaptiveCostTest {
    private static VariationalInequality problem(String name) {
        Random random = new Random(1);
        Box orthant = Box.of(8, 0, Fixtures.INFINITY);
        Operator turning =
                new AffineOperator(Fixtures.monotoneMatrix(random, 8, 0.01, 1), Fixtures.gaussian(random, 8, 1));
        return switch (name) {
            case "rotation" -> new VariationalInequality(turning, Box.of(8, -Fixtures.INFINITY, Fixtures.INFINITY));
            case "bounds" -> new VariationalInequality(turning, orthant);
            case "ball" -> new VariationalInequality(turning, new Ball(new double[8], 0.5));
            case "market" -> Fixtures.benchmarkMarket(50, 1).problem();
            case "large market" -> Fixtures.benchmarkMarket(2500, 1).problem();
            case "large" ->
                new VariationalInequality(
                        (x, value) ->
                                Arrays.setAll(value, i -> (1 + i % 7) * x[i] + x[(i + 1) % x.length] - Math.sin(i)),
                        Box.of(2001, 0, 1));
            case "units" ->
                new VariationalInequality(
                        (x, value) -> Arrays.setAll(value, i -> Math.pow(30, i) * x[i] * (1 + x[i] * x[i]) - 1 - i),
                        orthant);
            case "logarithm" ->
                new VariationalInequality(
                        (x, value) -> Arrays.setAll(value, i -> Math.log(10 - x[i]) * -1 - i), Box.of(8, 0, 11));
            default ->
                new Market(
                                new Demand.Linear(100, 1),
                                Firms.from(IntStream.range(0, 6)
                                        .mapToObj(i -> new Firm("", 1, i, i == 0 ? 30 : 1, 0, Fixtures.INFINITY))
                                        .toList()))
                        .problem();
        };
    }

    @ParameterizedTest
    @CsvSource({
        "rotation, 18",
        "bounds, 38",
        "ball, 59",
        "market, 19",
        "large market, 14",
        "large, 49",
        "units, 61",
        "logarithm, 353",
        "steep cost, 103"
    })
    void itConvergesWithinItsUsualCost(String name, long most) {
        VariationalInequality problem = problem(name);
        Report report = new Solver(
                        problem, SolverSettings.of(Method.BFP_ADAPTIVE).withMaxIterations(500))
                .report(problem.defaultStart(), Observer.NONE);
        assertThat(report.result().status()).isEqualTo(Status.CONVERGED);
        assertThat(report.methodEvaluations()).as(name).isLessThanOrEqualTo(most);
    }
}
