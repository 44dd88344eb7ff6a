package bfplab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bfplab.Fixtures;
import bfplab.market.Conduct;
import bfplab.market.Demand;
import bfplab.market.Firm;
import bfplab.market.Firms;
import bfplab.market.Market;
import bfplab.market.MarketState;
import bfplab.problem.Box;
import bfplab.problem.Constraints;
import bfplab.problem.Names;
import bfplab.problem.NashGame;
import bfplab.problem.Vectors;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks each ending against a search of the test's own: every point of a fine grid, in natural units. */
class NashVerdictTest {
    private static final int GRID = 60;

    /** The terms of a payoff in the player's own a and b and the rival's c. */
    private static final List<String> TERMS = List.of("A", "B", "A*B", "A^2", "B^2", "A^3", "A*B^2", "A*C", "B*C");

    private static double payoff(double[] w, double a, double b, double c) {
        return Vectors.dot(w, new double[] {a, b, a * b, a * a, b * b, a * a * a, a * b * b, a * c, b * c});
    }

    /** 0: a box; 1: a budget; 2: a budget that must be spent; 3: a quarter of a disc. */
    private static double bestGain(double[] w, int shape, double[] x) {
        double best = Double.NEGATIVE_INFINITY;
        for (int i = 0; i <= GRID; i++) {
            double a = (double) i / GRID;
            double top = shape == 0 ? 1 : shape == 3 ? Math.sqrt(1 - a * a) : 1 - a;
            for (int j = shape == 2 ? GRID : 0; j <= GRID; j++) {
                best = Math.max(best, payoff(w, a, top * j / GRID, x[2]));
            }
        }
        return best - payoff(w, x[0], x[1], x[2]);
    }

    @ParameterizedTest
    @CsvSource({"NEWTON, 0", "NEWTON, 4", "AUTO, 0", "AUTO, 4"})
    void aConvergedPointIsAnEquilibriumAndAStalledOneIsNot(Method method, double decades) {
        int converged = 0;
        int refused = 0;
        for (int seed = 0; seed < 120; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            double[] w = Fixtures.gaussian(random, TERMS.size(), 1);
            double[] units = MixedUnits.draw(random, 4, decades);
            int shape = seed % 4;
            UnaryOperator<String> inUnits = text -> text.replace("A", "(a/" + units[0] + ")")
                    .replace("B", "(b/" + units[1] + ")")
                    .replace("C", "(c/" + units[2] + ")");
            String profit = IntStream.range(0, w.length)
                    .mapToObj(i -> "(" + w[i] * units[3] + ")*" + TERMS.get(i))
                    .collect(Collectors.joining(" + "));
            List<String> lines = Stream.of(
                            "0 <= A <= 1",
                            "0 <= B <= 1",
                            "0 <= C <= 1",
                            List.of("", "A + B <= 1", "A + B = 1", "A^2 + B^2 <= 1")
                                    .get(shape))
                    .map(inUnits)
                    .toList();
            NashGame game = new NashGame(
                    List.of(
                            new NashGame.Player("One", List.of("a", "b"), true, inUnits.apply(profit)),
                            new NashGame.Player("Two", List.of("c"), false, inUnits.apply("(C - 0.5 - 0.1*A)^2"))),
                    Map.of(),
                    Constraints.of(lines, new Names(List.of("a", "b", "c"), Map.of())));
            Result result = new Solver(game.problem(), SolverSettings.of(method).withMaxIterations(400)).solve();
            double gain = bestGain(
                    w,
                    shape,
                    IntStream.range(0, 3)
                            .mapToDouble(i -> result.x()[i] / units[i])
                            .toArray());
            if (result.isConverged()) {
                converged++;
                assertThat(gain).as("seed %d", seed).isLessThan(1e-6);
            } else if (result.warnings().toString().contains("not a Nash equilibrium")) {
                refused++;
                assertThat(result.status()).isEqualTo(Status.STALLED);
                assertThat(gain).as("seed %d", seed).isGreaterThan(1e-9);
            }
        }

        assertThat(converged).isGreaterThan(method == Method.AUTO ? 105 : 50);
        assertThat(refused).isGreaterThanOrEqualTo(method == Method.AUTO ? 0 : 10);
    }

    @Test
    void aSaddleOfManyVariablesIsLeftAlongItsOneRisingDirection() {
        List<String> names = Names.numbered(12);
        String squares = names.stream().map(name -> name + "^2").collect(Collectors.joining(" + "));
        String sum = IntStream.range(0, 12)
                .mapToObj(i -> (i % 3 == 0 ? "-" : "+") + names.get(i))
                .collect(Collectors.joining(" "));
        NashGame game = new NashGame(
                List.of(new NashGame.Player("One", names, true, "0.1*(" + sum + ")^2 - (" + squares + ")")),
                Map.of(),
                Box.of(12, -1, 1));
        assertThat(Fixtures.solve(game.problem(), Method.BFP_ADAPTIVE).status()).isEqualTo(Status.STALLED);
        assertThat(game.objective(0, Fixtures.solve(game.problem(), Method.AUTO).x()))
                .isCloseTo(2.4, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-8})
    void aConcavePayoffIsNeverDoubtedHoweverLooseTheTolerance(double tolerance) {
        NashGame game = new NashGame(
                List.of(new NashGame.Player("One", List.of("x", "y"), true, "1e6*(log(x) + 2*log(y) - x - y)")),
                Map.of(),
                Box.of(2, 0.01, 50));
        assertThat(new Solver(
                                game.problem(),
                                SolverSettings.of(Method.EXTRAGRADIENT).withTolerance(1e6 * tolerance))
                        .solve()
                        .warnings()
                        .toString())
                .doesNotContain("Nash");
    }

    private static NashGame alone(String profit, List<String> variables, double upper) {
        return new NashGame(
                List.of(new NashGame.Player("One", variables, true, profit)),
                Map.of(),
                Box.of(variables.size(), 0, upper));
    }

    @Test
    void theRoundingOfTermsThatCancelIsNoGain() {
        NashGame firm = alone("3*K^(1/3)*L^(2/3) - K - 2*L", List.of("K", "L"), 100);
        assertThat(Fixtures.solve(firm.problem(), Method.BFP_ADAPTIVE).status()).isEqualTo(Status.CONVERGED);
    }

    @ParameterizedTest
    @CsvSource({"90, 100, 500", "100, 102, 153", "50, 50.01, 275"})
    void aNarrowPeakBesideAKinkIsFound(double cost, double choke, double start) {
        NashGame seller = alone("(p - " + cost + ")*max(0, " + choke + " - p)", List.of("p"), Fixtures.INFINITY);
        Result result =
                new Solver(seller.problem(), SolverSettings.of(Method.AUTO)).solve(new double[] {start}, Observer.NONE);
        assertThat(result.x()[0]).isCloseTo((cost + choke) / 2, within(1e-6));
    }

    /** The monopolist makes 506.25 at 11.25, and 900 at 60. */
    @Test
    void theGainInTheTableIsTheGainInTheWarning() {
        Market market = new Market(
                Demand.formula("max(100 - 4*Q, 40 - Q/4)", Map.of()),
                Firms.from(List.of(Firm.DEFAULT.with("intercept", 10))));
        Result result = Fixtures.solve(market.problem(), Method.BFP_ADAPTIVE);
        assertThat(result.status()).isEqualTo(Status.STALLED);
        assertThat(result.warnings().get(0)).contains("gains 394 by choosing 60 in place of 11.25");
        assertThat(new MarketState(market, result.x()).gainFromDeviating(0)).isCloseTo(393.75, within(1e-6));
        for (Conduct conduct : List.of(Conduct.COURNOT, Conduct.CARTEL)) {
            assertThat(market.outcome(conduct).orElseThrow()).containsExactly(new double[] {60}, within(1e-9));
        }
    }
}
