package bfplab.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bfplab.Fixtures;
import bfplab.problem.AffineOperator;
import bfplab.problem.Box;
import bfplab.problem.Vectors;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds a market's derivatives and bounds to differences of its F. */
class DerivativesTest {
    private static Market market(String demand, double power, double conduct) {
        Firms firms = Firms.from(IntStream.rangeClosed(1, 6)
                .mapToObj(i -> new Firm("", 0.01 * i, i, power, 0.1 * i, 2 + i))
                .toList());
        return new Market(
                switch (demand) {
                    case "hyperbolic" -> Demand.hyperbolic(300);
                    case "isoelastic" -> new Demand.Isoelastic(300, 0.4);
                    case "linear" -> new Demand.Linear(90, 3);
                    default -> Demand.formula("90*exp(-Q/20)", Map.of());
                },
                conduct == 1 ? firms : firms.withConduct(conduct));
    }

    private static double[][] differences(Market market, double[] x) {
        double[][] rows = new double[x.length][x.length];
        for (int j = 0; j < x.length; j++) {
            double[] above = new double[x.length];
            double[] below = new double[x.length];
            double[] moved = x.clone();
            moved[j] = x[j] + 1e-6;
            market.evaluate(moved, above);
            moved[j] = x[j] - 1e-6;
            market.evaluate(moved, below);
            for (int i = 0; i < x.length; i++) {
                rows[i][j] = (above[i] - below[i]) / 2e-6;
            }
        }
        return rows;
    }

    static Stream<Arguments> markets() {
        return Stream.of("hyperbolic", "isoelastic", "linear", "typed")
                .flatMap(demand -> Stream.of(0.5, 1.0, 2.0)
                        .flatMap(power ->
                                Stream.of(0.0, 0.5, 1.0, 3.0).map(conduct -> Arguments.of(demand, power, conduct))));
    }

    @ParameterizedTest
    @MethodSource("markets")
    void theJacobianAndItsDiagonalAreThoseOfF(String demand, double power, double conduct) {
        Market market = market(demand, power, conduct);
        double[] x = {0.3, 1.9, 0.7, 4, 2.5, 1.1};
        double[][] expected = differences(market, x);
        double[] diagonal = new double[x.length];
        assertThat(market.diagonal(x, diagonal)).isTrue();
        for (int i = 0; i < x.length; i++) {
            Fixtures.assertNear(market.jacobian(x).orElseThrow().row(i), expected[i], 1e-6);
            assertThat(diagonal[i]).isCloseTo(expected[i][i], within(1e-6 * Vectors.largest(expected[i])));
        }
    }

    /** F is steepest where total output is least, so that corner is among the points. */
    @ParameterizedTest
    @MethodSource("markets")
    void lAndBetaBoundTheJacobianEverywhere(String demand, double power, double conduct) {
        Market market = market(demand, power, conduct);
        Box box = market.set();
        Random random = new Random(1);
        double steepest = 0;
        for (int trial = 0; trial < 40; trial++) {
            double reach = trial == 0 ? 0 : trial == 1 ? 1 : Double.NaN;
            double[] x = IntStream.range(0, 6)
                    .mapToDouble(i -> box.lower(i)
                            + (Double.isNaN(reach) ? random.nextDouble() : reach) * (box.upper(i) - box.lower(i)))
                    .toArray();
            AffineOperator local = new AffineOperator(differences(market, x), new double[6]);
            steepest = Math.max(steepest, local.lipschitz());
            assertThat(market.modulus()).isLessThanOrEqualTo(local.modulus() + 1e-6);
        }
        assertThat(market.lipschitz())
                .isBetween(steepest * (1 - 1e-6), demand.equals("typed") ? Fixtures.INFINITY : 12 * steepest);
    }
}
