package bfplab.market;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Who gets what at some outputs, against the competitive outcome. A number that does not exist is NaN.
 *
 * @param consumerSurplus infinite where the area under demand is, as on the hyperbola
 * @param surplusChange consumers' surplus less their surplus under competition, which is finite even then
 */
public record Welfare(double consumerSurplus, double surplusChange, double profit, double deadweightLoss) {
    private static final int MOST_HALVINGS = 120;
    private static final int INTERVALS = 64;

    /** The competitive state is empty if there is none. */
    public static Welfare of(MarketState state, Optional<MarketState> competitive) {
        Demand demand = state.market().demand();
        double spending = state.total() == 0 ? 0 : state.price() * state.total();
        double change = competitive
                .map(best -> area(demand, best.total(), state.total()) - spending + best.price() * best.total())
                .orElse(Double.NaN);
        double loss = competitive.map(MarketState::totalProfit).orElse(Double.NaN) - state.totalProfit() - change;
        DoubleUnaryOperator clean = value -> Math.abs(value) < 1e-8 * Math.abs(spending) ? 0 : value;
        return new Welfare(
                area(demand, 0, state.total()) - spending,
                clean.applyAsDouble(change),
                state.totalProfit(),
                clean.applyAsDouble(loss));
    }

    public static Optional<MarketState> benchmark(Market market, Conduct conduct) {
        return market.outcome(conduct).map(outputs -> new MarketState(market, outputs));
    }

    /** Over stretches that halve towards 0, where demand may have a pole. What is left there is a geometric series. */
    private static double area(Demand demand, double from, double to) {
        if (to <= from) {
            return to == from ? 0 : -area(demand, to, from);
        }
        double sum = 0;
        double last = 0;
        double ratio = 0;
        double end = to;
        for (int halving = 0; end > from; halving++) {
            if (from == 0 && halving == MOST_HALVINGS) {
                return ratio > 1 - 1e-9 ? Double.POSITIVE_INFINITY : sum + last * ratio / (1 - ratio);
            }
            double part = simpson(demand, Math.max(from, end / 2), end);
            ratio = last == 0 ? 0 : part / last;
            last = part;
            sum += part;
            end /= 2;
        }
        return sum;
    }

    private static double simpson(Demand demand, double from, double to) {
        double step = (to - from) / INTERVALS;
        return step
                / 3
                * IntStream.rangeClosed(0, INTERVALS)
                        .mapToDouble(i -> (i % INTERVALS == 0 ? 1 : 2 + 2 * (i % 2)) * demand.price(from + i * step))
                        .sum();
    }
}
