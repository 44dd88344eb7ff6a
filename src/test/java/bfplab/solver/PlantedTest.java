package bfplab.solver;

import static org.assertj.core.api.Assertions.assertThat;

import bfplab.Fixtures;
import bfplab.market.Demand;
import bfplab.market.Firm;
import bfplab.market.Firms;
import bfplab.market.Market;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlantedTest {
    private static final int COUNT = 200;

    /** Returns how many converged. */
    private static long assertNeverWrong(Planted.Shape shape, double spread, Method method) {
        return LongStream.range(0, COUNT)
                .filter(seed -> {
                    Planted planted = Planted.draw(seed, shape, spread);
                    Result result = new Solver(
                                    planted.problem(), SolverSettings.of(method).withMaxIterations(300))
                            .solve();
                    assertThat(!result.isConverged() || planted.isConvergedBy(result.x()))
                            .as("seed %d", seed)
                            .isTrue();
                    return result.isConverged();
                })
                .count();
    }

    @ParameterizedTest
    @EnumSource(Planted.Shape.class)
    void convergedIsTrueOfEachVariableInItsOwnUnits(Planted.Shape shape) {
        assertThat(assertNeverWrong(shape, 0, Method.BFP_ADAPTIVE)).isGreaterThanOrEqualTo(COUNT - 1);
        boolean scales = shape == Planted.Shape.BOX || shape == Planted.Shape.MARKET;
        assertThat(assertNeverWrong(shape, 8, Method.BFP_ADAPTIVE)).isGreaterThanOrEqualTo(scales ? COUNT - 1 : 1);
        assertNeverWrong(shape, 8, Method.EXTRAGRADIENT);
    }

    @Property(seed = "31", tries = 60)
    void steepCostsAreSolved(@ForAll long seed) {
        Random random = new Random(seed);
        Market market = new Market(
                new Demand.Linear(Math.pow(10, random.nextDouble(2, 6)), 1),
                Firms.from(IntStream.range(0, 2 + random.nextInt(4))
                        .mapToObj(i -> new Firm(
                                "", 1, 5, 1 + random.nextInt(50), 0, random.nextBoolean() ? 100 : Fixtures.INFINITY))
                        .toList()));
        Result result = Fixtures.solve(market.problem(), Method.BFP_ADAPTIVE);
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        Fixtures.assertNear(result.x(), market.solveDirectly().orElseThrow(), 1e-7);
    }
}
