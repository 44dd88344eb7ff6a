package bfplab.solver;

import static org.assertj.core.api.Assertions.assertThat;

import bfplab.Fixtures;
import bfplab.market.Demand;
import bfplab.market.Firm;
import bfplab.market.Firms;
import bfplab.market.Market;
import bfplab.market.MarketState;
import bfplab.problem.AffineOperator;
import bfplab.problem.Box;
import bfplab.problem.Operator;
import bfplab.problem.SimplexProduct;
import bfplab.problem.VariationalInequality;
import bfplab.problem.Vectors;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Different methods, and different units, must give one answer. */
class AgreementTest {
    private static double[] converged(VariationalInequality problem, Method method) {
        Result result = Fixtures.solve(problem, method);
        assertThat(result.status()).as(method.id()).isEqualTo(Status.CONVERGED);
        assertThat(result.warnings()).isEmpty();
        return result.x();
    }

    private static double[] times(double factor, double[] x) {
        return Arrays.stream(x).map(value -> factor * value).toArray();
    }

    @Property(seed = "4", tries = 400)
    void aMarketInOtherUnitsHasTheSameEquilibrium(
            @ForAll long seed,
            @ForAll @IntRange(min = -12, max = 12) int quantity,
            @ForAll @IntRange(min = -12, max = 12) int price) {
        double[] expected = times(
                Math.pow(10, quantity),
                Fixtures.anyMarket(seed, 1, 1).solveDirectly().orElseThrow());
        VariationalInequality restated = Fixtures.anyMarket(seed, Math.pow(10, quantity), Math.pow(10, price))
                .problem();
        Fixtures.assertNear(converged(restated, Method.BFP_ADAPTIVE), expected, 1e-6);
        Fixtures.assertNear(converged(restated, Method.DIRECT), expected, 1e-10);
    }

    @Property(seed = "5", tries = 120)
    void anAffineProblemInOtherUnitsHasTheSameSolution(
            @ForAll long seed,
            @ForAll @IntRange(min = -10, max = 10) int quantity,
            @ForAll @IntRange(min = -10, max = 10) int price) {
        double[] expected = times(Math.pow(10, quantity), converged(affine(seed, 1, 1), Method.BFP_ADAPTIVE));
        VariationalInequality restated = affine(seed, Math.pow(10, quantity), Math.pow(10, price));
        for (Method method : List.of(Method.BFP_ADAPTIVE, Method.EXTRAGRADIENT, Method.BANACH, Method.PROJECTION)) {
            Fixtures.assertNear(converged(restated, method), expected, 2e-6);
        }
    }

    private static VariationalInequality affine(long seed, double quantity, double price) {
        Random random = new Random(seed);
        int n = 2 + random.nextInt(4);
        Operator operator = new AffineOperator(
                Fixtures.monotoneMatrix(random, n, price / quantity, 0.5 * price / quantity),
                Fixtures.gaussian(random, n, 3 * price));
        return new VariationalInequality(operator, Fixtures.anySet(random, n, quantity));
    }

    @Property(seed = "6", tries = 40)
    void theFirstSixMethodsAgreeOnRandomMarkets(@ForAll long seed, @ForAll @IntRange(min = 2, max = 12) int count) {
        Random random = new Random(seed);
        Firms firms = Firms.random(count, random, new Firms.Range(4, 20), Firms.Range.PAPER);
        Market market =
                new Market(random.nextBoolean() ? Demand.hyperbolic(100.0 * count) : new Demand.Linear(150, 1), firms);
        for (Method method : EnumSet.range(Method.BFP, Method.DIRECT)) {
            Fixtures.assertNear(
                    converged(market.problem(), method), market.solveDirectly().orElseThrow(), 1e-7);
        }
    }

    @Property(seed = "7", tries = 200)
    void noFirmGainsByDeviating(@ForAll long seed) {
        Market market = Fixtures.anyMarket(seed, 1, 1);
        double[] x = converged(market.problem(), Method.BFP_ADAPTIVE);
        MarketState state = new MarketState(market, x);
        for (int firm = 0; firm < x.length; firm++) {
            assertThat(state.gainFromDeviating(firm)).isLessThan(1e-8);
            for (double move : new double[] {-3, -0.1, -1e-3, 1e-3, 0.1, 3}) {
                double other =
                        Math.max(market.set().lower(firm), Math.min(market.set().upper(firm), x[firm] + move));
                assertThat(market.profit(firm, other, state.total() - x[firm]))
                        .isLessThanOrEqualTo(state.profit(firm) + 1e-8);
            }
        }
    }

    @Property(seed = "8", tries = 60)
    void adaptiveSolvesMatrixGames(@ForAll long seed, @ForAll @IntRange(min = 2, max = 8) int moves) {
        Random random = new Random(seed);
        double[][] matrix = new double[2 * moves][2 * moves];
        for (int i = 0; i < moves; i++) {
            for (int j = moves; j < 2 * moves; j++) {
                matrix[i][j] = random.nextGaussian();
                matrix[j][i] = -matrix[i][j];
            }
        }
        Operator game = new AffineOperator(matrix, new double[2 * moves]);
        double[] loss = new double[2 * moves];
        game.evaluate(
                converged(
                        new VariationalInequality(
                                game, new SimplexProduct(new int[] {moves, moves}, new double[] {1, 1})),
                        Method.BFP_ADAPTIVE),
                loss);
        double dualityGap = -Arrays.stream(loss, 0, moves).min().orElseThrow()
                - Arrays.stream(loss, moves, 2 * moves).min().orElseThrow();
        assertThat(dualityGap).isBetween(-1e-12, 1e-7);
    }

    @Property(seed = "15", tries = 15)
    void adaptiveSolvesRotationsOfManyVariables(@ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int planes) {
        Random random = new Random(seed);
        double[][] matrix = Fixtures.monotoneMatrix(random, 2 * planes, 0, 1);
        double[] solution = Fixtures.gaussian(random, 2 * planes, 1);
        Operator rotation = new AffineOperator(
                matrix,
                Arrays.stream(matrix)
                        .mapToDouble(row -> -Vectors.dot(row, solution))
                        .toArray());
        Fixtures.assertNear(
                converged(
                        new VariationalInequality(rotation, Box.of(2 * planes, -Fixtures.INFINITY, Fixtures.INFINITY)),
                        Method.BFP_ADAPTIVE),
                solution,
                1e-6);
    }

    @Property(seed = "9", tries = 80)
    void operatorIsOnlyEvaluatedInsideTheSetAndEveryCallIsCounted(@ForAll long seed, @ForAll boolean adaptive) {
        VariationalInequality problem = affine(seed, 1, 1);
        AtomicLong calls = new AtomicLong();
        Operator watched = (x, value) -> {
            double[] nearest = new double[x.length];
            problem.set().project(x, nearest);
            assertThat(Vectors.distance(x, nearest)).isLessThan(1e-12);
            calls.incrementAndGet();
            problem.operator().evaluate(x, value);
        };
        Result result = new Solver(
                        new VariationalInequality(watched, problem.set()),
                        SolverSettings.of(adaptive ? Method.BFP_ADAPTIVE : Method.EXTRAGRADIENT))
                .solve(Vectors.filled(problem.dimension(), 9), Observer.NONE);
        assertThat(result.isConverged()).isTrue();
        assertThat(result.evaluations()).isEqualTo(calls.get());
    }

    @Property(seed = "16", tries = 3)
    void aHugeMarketWhoseErrorSitsInAFewFirmsStillConverges(@ForAll long seed) {
        Firms few = Fixtures.benchmarkMarket(20, seed).firms();
        Firm idle = Firm.DEFAULT.with("intercept", 1e6);
        Firms firms = Firms.from(IntStream.range(0, 60_000)
                .mapToObj(i -> i >= 300 && i < 320 ? few.get(i - 300) : idle)
                .toList());
        Market market = new Market(new Demand.Linear(300, 1), firms);
        Fixtures.assertNear(
                converged(market.problem(), Method.BFP_ADAPTIVE),
                market.solveDirectly().orElseThrow(),
                1e-8);
    }

    @Property(seed = "10", tries = 10)
    void adaptiveNeedsFewEvaluationsAndNeverSolvesDirectly(
            @ForAll long seed, @ForAll @IntRange(min = 100, max = 20_000) int count) {
        Market market = Fixtures.benchmarkMarket(count, seed);
        Operator blind = new Operator() {
            @Override
            public void evaluate(double[] x, double[] value) {
                market.evaluate(x, value);
            }

            @Override
            public boolean diagonal(double[] x, double[] diagonal) {
                return market.diagonal(x, diagonal);
            }
        };
        Result result = Fixtures.solve(new VariationalInequality(blind, market.set()), Method.BFP_ADAPTIVE);
        assertThat(result.evaluations()).isLessThanOrEqualTo(25);
        assertThat(result.x()).isEqualTo(converged(market.problem(), Method.BFP_ADAPTIVE));
    }
}
