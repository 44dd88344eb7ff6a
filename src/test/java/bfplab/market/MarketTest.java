package bfplab.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import bfplab.Fixtures;
import bfplab.problem.Vectors;
import java.util.Collections;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MarketTest {
    private static final Market DUOPOLY =
            new Market(new Demand.Linear(20, 1), Firms.from(Collections.nCopies(2, Firm.DEFAULT.with("intercept", 4))));

    private static double[] inside(Market market, Random random) {
        return market.firms().stream()
                .mapToDouble(firm ->
                        firm.lower() + (Math.min(firm.upper(), 20) - firm.lower()) * Math.pow(random.nextDouble(), 3))
                .toArray();
    }

    private static double[] value(Market market, double[] x) {
        double[] value = new double[x.length];
        market.evaluate(x, value);
        return value;
    }

    @Property(seed = "12", tries = 300)
    void theStatedConstantsBoundTheOperator(@ForAll long seed) {
        Random random = new Random(seed);
        Market shape = Fixtures.anyMarket(seed, 1, 1);
        Market market = new Market(
                random.nextBoolean() ? shape.demand() : new Demand.Isoelastic(50, 0.3 + random.nextDouble()),
                Firms.from(shape.firms().stream()
                        .map(firm -> firm.with("upper", 9).with("lower", 0.5))
                        .toList()));
        double[] x = inside(market, random);
        double[] y = inside(market, random);
        double[] change = new double[x.length];
        Vectors.descend(value(market, x), 1, value(market, y), change);
        double distance = Vectors.distance(x, y);
        assertThat(Vectors.norm(change)).isLessThanOrEqualTo(market.lipschitz() * distance);
        if (market.demand().curvature() <= 2) {
            assertThat(Vectors.dot(change, x) - Vectors.dot(change, y))
                    .isGreaterThanOrEqualTo(market.modulus() * distance * distance - 1e-9);
        }
    }

    @Property(seed = "13", tries = 100)
    void theDiagonalIsTheDerivative(@ForAll long seed) {
        Market market = Fixtures.anyMarket(seed, 1, 1);
        double[] x = Vectors.filled(market.firms().size(), 2);
        double[] diagonal = new double[x.length];
        assertThat(market.diagonal(x, diagonal)).isTrue();
        double before = value(market, x)[0];
        x[0] += 1e-6;
        assertThat((value(market, x)[0] - before) / 1e-6).isCloseTo(diagonal[0], withinPercentage(0.01));
    }

    @Example
    void theBoundOfExample41() {
        Market market = Fixtures.benchmarkMarket(5, 1);
        double steepest = market.firms().stream().mapToDouble(Firm::slope).max().orElseThrow();
        assertThat(market.lipschitz()).isCloseTo(steepest + 6 * 2500 / Math.pow(10 - 137 / 60.0, 2), within(1e-10));
    }

    @Example
    void textbookOutcomes() {
        Fixtures.assertNear(DUOPOLY.outcome(Conduct.COURNOT).orElseThrow(), new double[] {16 / 3.0, 16 / 3.0}, 1e-14);
        Fixtures.assertNear(DUOPOLY.outcome(Conduct.COMPETITIVE).orElseThrow(), new double[] {8, 8}, 1e-12);
        Fixtures.assertNear(DUOPOLY.outcome(Conduct.CARTEL).orElseThrow(), new double[] {4, 4}, 1e-12);
    }

    @Example
    void aCartelOnTheHyperbolaMakesAsLittleAsItMay() {
        assertThat(new Market(Demand.hyperbolic(100), DUOPOLY.firms()).outcome(Conduct.CARTEL))
                .isEmpty();
        assertThat(Fixtures.benchmarkMarket(2, 1).outcome(Conduct.CARTEL).orElseThrow())
                .containsExactly(1, 1.5);
    }

    @Example
    void figuresAwayFromEquilibrium() {
        MarketState state = new MarketState(DUOPOLY, new double[] {2, 6});
        assertThat(new double[] {
                    state.price(),
                    state.herfindahl(),
                    state.share(0),
                    state.profit(0),
                    state.markUp(0),
                    state.gainFromDeviating(0),
                    state.gainFromDeviating(1)
                })
                .containsExactly(new double[] {12, 0.625, 0.25, 16, 2 / 3.0, 9, 1}, within(1e-12));
    }

    @Test
    void aCaptionLeavesOutASlopeOfOne() {
        assertThat(new Demand.Linear(40, 1).summary()).isEqualTo("p = 40 − σ");
        assertThat(new Demand.Linear(40, 2).summary()).isEqualTo("p = 40 − 2σ");
    }
}
