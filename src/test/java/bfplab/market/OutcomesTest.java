package bfplab.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bfplab.Fixtures;
import bfplab.problem.Vectors;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds outcomes and best responses to answers by hand and by brute force. */
class OutcomesTest {
    private static final double NONE = Fixtures.INFINITY;

    private static Firm firm(double slope, double intercept, double upper) {
        return new Firm("", slope, intercept, 1, 0, upper);
    }

    private static Market market(String price, Firm... firms) {
        return new Market(Demand.formula(price, Map.of()), Firms.from(List.of(firms)));
    }

    @ParameterizedTest
    @EnumSource(Conduct.class)
    void eachFirmMeetsTheConditionOfItsConduct(Conduct conduct) {
        int found = 0;
        for (long seed = 0; seed < 12; seed++) {
            Market market = Fixtures.anyMarket(seed, 1, 1);
            for (double[] x : market.outcome(conduct).stream().toList()) {
                found++;
                double total = Vectors.sum(x);
                for (int i = 0; i < x.length; i++) {
                    double own = conduct == Conduct.COURNOT ? x[i] : conduct == Conduct.CARTEL ? total : 0;
                    double force = market.firms().marginalCost(i, x[i])
                            - market.demand().price(total)
                            + own * market.demand().fall(total);
                    double moved = Math.min(
                            market.set().upper(i), Math.max(market.set().lower(i), x[i] - force));
                    assertThat(moved).isCloseTo(x[i], within(1e-7));
                }
            }
        }
        assertThat(found).isGreaterThan(7);
    }

    @Test
    void priceTakersWithEqualCostsShareTheRestAndCanTradeIt() {
        Firms firms = Firms.from(List.of(firm(0, 2, 1), firm(0, 4, 9), firm(0, 4, 9), firm(0, 5, 9)));
        Market takers = new Market(new Demand.Linear(10, 1), firms.withConduct(0));
        double[] x = takers.solveDirectly().orElseThrow();
        Fixtures.assertNear(x, new double[] {1, 2.5, 2.5, 0}, 1e-9);
        assertThat(takers.hasOtherSolutions(x)).isTrue();
        for (Market single : List.of(
                new Market(takers.demand(), firms),
                new Market(takers.demand(), firms.minus(2).withConduct(0)))) {
            assertThat(single.hasOtherSolutions(single.solveDirectly().orElseThrow()))
                    .isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"20 - Q", "max(20 - 4*Q, 9 - 0.4*Q)", "30*exp(-Q) + 6 - 0.2*Q", "sqrt(100 - Q^2)"})
    void aBestResponseIsTheBestOnAFineGrid(String price) {
        Market market = market(price, firm(0.1, 1, 8), firm(0, 2, 2));
        for (double others : new double[] {0, 1.5}) {
            double best = IntStream.rangeClosed(0, 800)
                    .mapToDouble(i -> market.profit(0, i / 100.0, others))
                    .max()
                    .orElseThrow();
            assertThat(market.profit(0, market.bestResponse(0, others), others)).isBetween(best - 1e-9, best + 1e-3);
        }
    }

    /** The profit has a peak of 22.5625 at 2.375, and a higher one of 40 at 10. */
    @Test
    void aLowerPeakOfProfitIsDoubtedAndLeft() {
        Market monopoly = market("max(20 - 4*Q, 9 - 0.4*Q)", firm(0, 1, NONE));
        double[] low = {2.375};
        assertThat(monopoly.doubt(low).orElseThrow()).contains("Firm 1", "17.4");
        assertThat(new MarketState(monopoly, low).gainFromDeviating(0)).isCloseTo(40 - 22.5625, within(1e-6));
        Fixtures.assertNear(monopoly.afterBetterMoves(low).orElseThrow(), new double[] {10}, 1e-6);
        for (Conduct conduct : List.of(Conduct.COURNOT, Conduct.CARTEL)) {
            Fixtures.assertNear(monopoly.outcome(conduct).orElseThrow(), new double[] {10}, 1e-9);
        }
        Fixtures.assertNear(monopoly.outcome(Conduct.COMPETITIVE).orElseThrow(), new double[] {20}, 1e-9);
        assertThat(monopoly.doubt(new double[] {10})).isEmpty();
        assertThat(monopoly.afterBetterMoves(new double[] {10})).isEmpty();
        assertThat(monopoly.hasOtherSolutions(new double[] {10})).isFalse();
        assertThat(new Market(monopoly.demand(), monopoly.firms().withConduct(0.5)).doubt(low))
                .isEmpty();
    }

    @Test
    void aStateHasTheNumbersOfATextbookDuopoly() {
        Market market = new Market(
                new Demand.Linear(20, 1),
                Firms.of(List.of(new Producer(firm(2, 1, 9), 0.5, 3), Producer.of(firm(0, 4, 6)))));
        MarketState state = new MarketState(market, new double[] {2, 6});
        Fixtures.assertNear(
                new double[] {
                    state.price(),
                    state.share(0),
                    state.herfindahl(),
                    state.profit(0),
                    state.totalProfit(),
                    state.force(0),
                    state.markUp(0),
                    state.shareAtBound(),
                    state.largestOutput(),
                    state.gainFromDeviating(0),
                    market.response(0, 6)
                },
                new double[] {12, 0.25, 0.625, 15, 63, -6, 7.0 / 12, 0.5, 6, 3.125, 13 / 3.5},
                1e-12);
        double[] responses = new double[2];
        market.bestResponses(new double[] {8, 6}, responses);
        Fixtures.assertNear(responses, new double[] {13 / 3.5, 4}, 1e-12);
    }

    @Test
    void aChangeOfOneFirmKeepsAllElse() {
        Producer first = new Producer(new Firm("A", 1, 2, 3, 4, 5), 0.5, 7);
        Firms firms = Firms.of(List.of(first, Producer.DEFAULT));
        Firm other = firm(9, 8, 6);
        assertThat(firms.with(0, other).producers()).containsExactly(new Producer(other, 0.5, 7), Producer.DEFAULT);
        assertThat(firms.plus(other).minus(1).producers()).containsExactly(first, Producer.of(other));
        assertThat(firms.withConduct(4).producer(0)).isEqualTo(first.with("conjecture", 2));
        assertThat(firms)
                .isEqualTo(Firms.of(List.of(first, Producer.DEFAULT)))
                .isNotEqualTo(firms.withProducer(0, first.with("fixed", 0)))
                .isNotEqualTo(firms.withProducer(0, first.named("B")));
        assertThat(List.of(firms.label(0), firms.label(1))).containsExactly("A", "Firm 2");
        assertThat(List.of(firms.hasExtras(), firms.minus(0).hasExtras())).containsExactly(true, false);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0, 9, total output can reach 0",
        "0.5, 0, 9, Firm 2 has a power below 1",
        "2, 1, Infinity, no upper bound"
    })
    void aMarketWithoutLSaysWhy(double power, double lower, double upper, String reason) {
        Market market = new Market(
                Demand.hyperbolic(9),
                Firms.from(List.of(
                        new Firm("", 1, 1, 1, power == 1 ? 0 : 1, 9), new Firm("", 1, 1, power, lower, upper))));
        assertThat(market.lipschitz()).isInfinite();
        assertThat(market.whyNoLipschitz()).contains(reason);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-90, 0.3, 7, 1e90})
    void aRootIsFoundToFullPrecisionInFewStepsAtAnyScale(double root) {
        AtomicInteger calls = new AtomicInteger();
        double found = Roots.ofFalling(
                x -> {
                    calls.incrementAndGet();
                    return x == 0 ? Double.NaN : 1 - Math.pow(x / root, 1.5);
                },
                0,
                NONE);
        assertThat(found).isCloseTo(root, within(4 * Math.ulp(root)));
        assertThat(calls).hasValueLessThan(root > 0.1 && root < 10 ? 20 : 100);
        assertThat(Roots.ofFalling(x -> 1, root, 2 * root)).isEqualTo(2 * root);
        assertThat(Roots.ofFalling(x -> 1, root, NONE)).isNaN();
    }
}
