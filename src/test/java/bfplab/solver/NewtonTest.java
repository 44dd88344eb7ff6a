package bfplab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import bfplab.Fixtures;
import bfplab.experiment.trace.Run;
import bfplab.io.Examples;
import bfplab.market.Market;
import bfplab.problem.AffineOperator;
import bfplab.problem.Ball;
import bfplab.problem.Box;
import bfplab.problem.ConvexSet;
import bfplab.problem.FormulaOperator;
import bfplab.problem.Operator;
import bfplab.problem.SimplexProduct;
import bfplab.problem.VariationalInequality;
import bfplab.problem.Vectors;
import bfplab.scenario.Scenario;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class NewtonTest {
    private static Result converged(Operator operator, ConvexSet set) {
        Result result = Fixtures.solve(new VariationalInequality(operator, set), Method.NEWTON);
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        return result;
    }

    private static double[][] matrix(int n, IntBinaryOperator entry) {
        return IntStream.range(0, n)
                .mapToObj(i -> IntStream.range(0, n)
                        .mapToDouble(j -> entry.applyAsInt(i, j))
                        .toArray())
                .toArray(double[][]::new);
    }

    @ParameterizedTest
    @EnumSource(Planted.Shape.class)
    void plantedProblemsAreSolvedByDifferencesOnEverySet(Planted.Shape shape) {
        boolean scales = shape == Planted.Shape.BOX || shape == Planted.Shape.MARKET;
        for (long seed = 0; seed < 100; seed++) {
            Planted planted = Planted.draw(seed, shape, scales ? 8 : 0);
            assertThat(planted.isConvergedBy(converged(
                                    planted.problem().operator(),
                                    planted.problem().set())
                            .x()))
                    .as("seed %d", seed)
                    .isTrue();
        }
    }

    @Test
    void aCurvedSetThatIsKnownOnlyByItsProjectionIsLearnt() {
        Fixtures.assertNear(
                converged(
                                (x, value) -> Arrays.setAll(value, i -> x[i] - 6 - 2 * i),
                                Fixtures.knownByProjection(new Ball(new double[2], 5)))
                        .x(),
                new double[] {3, 4},
                1e-6);
    }

    @Test
    void murtysProblemEndsExactlyOnItsBounds() {
        Result result = converged(
                new AffineOperator(matrix(120, (i, j) -> i == j ? 1 : j > i ? 2 : 0), Vectors.filled(120, -1)),
                Box.of(120, 0, Fixtures.INFINITY));
        assertThat(Arrays.copyOf(result.x(), 119)).containsOnly(0);
        assertThat(result.x()[119]).isCloseTo(1, within(1e-12));
        assertThat(result.innerIterations()).isLessThan(40);
    }

    @Test
    void aBandedObstacleProblemTakesFewFactorisations() {
        double[] load = IntStream.range(0, 600)
                .mapToDouble(i -> 1e-5 - 1e-4 * Math.sin(i / 64.0))
                .toArray();
        Result result = converged(
                new AffineOperator(matrix(600, (i, j) -> i == j ? 2 : Math.abs(i - j) == 1 ? -1 : 0), load),
                Box.of(600, 0, Fixtures.INFINITY));
        assertThat(result.x()).contains(0);
        assertThat(result.innerIterations()).isLessThan(45);
    }

    @Property(seed = "51", tries = 30)
    void degenerateGamesHaveNoDualityGap(@ForAll long seed, @ForAll @IntRange(min = 2, max = 60) int moves) {
        double[][] payoff = IntStream.range(0, moves)
                .mapToObj(i -> new Random(seed + i * 7919L)
                        .ints(moves, -1, 2)
                        .asDoubleStream()
                        .toArray())
                .toArray(double[][]::new);
        Operator game = new AffineOperator(
                matrix(2 * moves, (i, j) -> (int)
                        (i < moves && j >= moves
                                ? payoff[i][j - moves]
                                : i >= moves && j < moves ? -payoff[j][i - moves] : 0)),
                new double[2 * moves]);
        double[] loss = new double[2 * moves];
        game.evaluate(
                converged(game, new SimplexProduct(new int[] {moves, moves}, new double[] {1, 1}))
                        .x(),
                loss);
        assertThat(-Arrays.stream(loss, 0, moves).min().orElseThrow()
                        - Arrays.stream(loss, moves, 2 * moves).min().orElseThrow())
                .isBetween(-1e-12, 1e-8);
    }

    @ParameterizedTest
    @CsvSource({"x1^3 - 8, 0, 2", "exp(x1) - 1/e, -800, -1", "'max(1e-3*(x1 - 1), 1e6*(x1 - 2)) - 2', 50, 2.000002"})
    void flatStartsAndKinksAreOvercome(String formula, double start, double solution) {
        VariationalInequality problem = new VariationalInequality(
                new FormulaOperator(List.of(formula)), Box.of(1, -Fixtures.INFINITY, Fixtures.INFINITY));
        Result result =
                new Solver(problem, SolverSettings.of(Method.NEWTON)).solve(new double[] {start}, Observer.NONE);
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.x()[0]).isCloseTo(solution, within(1e-7));
    }

    @Test
    void aLargeMarketNeedsNoMatrix() {
        Market market = Fixtures.benchmarkMarket(50_000, 3);
        Fixtures.assertNear(
                converged(market, market.set()).x(), market.solveDirectly().orElseThrow(), 1e-9);
        assertThatThrownBy(() -> converged((x, value) -> Arrays.setAll(value, i -> x[i]), market.set()))
                .hasMessageContaining("full matrix");
    }

    @Test
    void aProblemWithNoSolutionThatIsNotMonotoneFailsPromptly() {
        Result result = Fixtures.solve(
                new VariationalInequality(
                        new FormulaOperator(List.of("2 + sin(x1)")), Box.of(1, -Fixtures.INFINITY, 0)),
                Method.NEWTON);
        assertThat(result.isConverged()).isFalse();
        assertThat(result.outerIterations()).isLessThan(200);
    }

    @ParameterizedTest
    @CsvSource({
        "disc,false",
        "rotation,false",
        "rock-paper-scissors,false",
        "river-basin,false",
        "braess-after,false",
        "kojima-shindo,true"
    })
    void examplesGetAReference(String example, boolean hasMany) {
        Run run = Run.of(Scenario.of(Examples.get(example)));
        assertThat(run.hasManySolutions()).isEqualTo(hasMany);
        assertThat(run.trueError() < 1e-3).isEqualTo(!hasMany);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'x1+x2-1','x1+x2-1'  | 'type':'box'                             | true
            '1','1'              | 'type':'simplex','sizes':[2],'totals':[1] | true
            '0','x2'             | 'type':'box','lower':0                   | true
            '(x1-1)^3','x2'      | 'type':'box'                             | false
            '1','2'              | 'type':'box','lower':0                   | false
            """)
    void whereSolutionsAreNotUniqueThereIsNoTrueError(String operator, String set, boolean hasMany) {
        Run run = Run.of(Scenario.of(
                Fixtures.json("{'problem':{'type':'formula','operator':[" + operator + "],'set':{" + set + "}}}")));
        assertThat(run.hasManySolutions()).isEqualTo(hasMany);
        assertThat(Double.isNaN(run.trueError())).isEqualTo(hasMany);
    }
}
