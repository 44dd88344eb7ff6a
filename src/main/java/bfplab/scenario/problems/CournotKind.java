package bfplab.scenario.problems;

import bfplab.market.Demand;
import bfplab.market.Firms;
import bfplab.market.Market;
import bfplab.market.MarketState;
import bfplab.parameter.Interval;
import bfplab.parameter.Option;
import bfplab.parameter.Parameter;
import bfplab.parameter.Values;
import bfplab.problem.Numbers;
import bfplab.problem.VariationalInequality;
import bfplab.problem.Vectors;
import bfplab.scenario.DocumentReader;
import bfplab.scenario.demands.Demands;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A Cournot market: a demand curve and firms. */
final class CournotKind {
    private static final int MOST_NAMED = 3;
    private static final Parameter<Double> CONDUCT = Parameter.number("conduct", "Conduct")
            .optional("1")
            .advanced()
            .slider(now -> Interval.linear(0, now.dimension()))
            .sweep(now -> Interval.linear(0, now.dimension()).inSteps(21))
            .help(
                    "A factor on every firm's conjecture θ, in F = cost′ − p − θp′x. 0 is competition, 1 is Cournot, and n equal firms act as a cartel at n.");

    static final Option<Model> OPTION = Option.of(
            "cournot",
            "Cournot market",
            CournotKind::build,
            Demands.CHOICE,
            Naming.PARAMETERS,
            FirmSource.CHOICE,
            CONDUCT);

    private CournotKind() {}

    private static Model build(Values given) {
        FirmSource.FirmsAndXi supply = given.get(FirmSource.CHOICE);
        Demands.Factory demand = given.get(Demands.CHOICE);
        Map<String, Double> parameters = Naming.parameters(given);
        return new Built(
                new Market(
                        DocumentReader.under(
                                Demands.CHOICE.key(),
                                () -> demand.build(new Demands.Setting(supply.drawnXi(), parameters))),
                        given.find(CONDUCT).map(supply.firms()::withConduct).orElse(supply.firms())),
                Optional.of(supply.firms()));
    }

    private record Built(Market cournot, Optional<Firms> ownFirms) implements Model {
        @Override
        public VariationalInequality problem() {
            return cournot.problem();
        }

        @Override
        public String caption() {
            return "Cournot market, n = " + Numbers.count(cournot.firms().size()) + ", "
                    + cournot.demand().summary();
        }

        @Override
        public String variableKey(int index) {
            return cournot.firms().label(index);
        }

        @Override
        public Optional<Market> market() {
            return Optional.of(cournot);
        }

        @Override
        public List<Payoff> payoffs(double[] x) {
            MarketState state = new MarketState(cournot, x);
            return new AbstractList<>() {
                @Override
                public Payoff get(int firm) {
                    return new Payoff(
                            variableKey(firm), "profit", state.profit(firm), Math.abs(state.price() * x[firm]));
                }

                @Override
                public int size() {
                    return x.length;
                }
            };
        }

        @Override
        public List<String> notes(double[] x) {
            MarketState state = new MarketState(cournot, x);
            int[] losers = IntStream.range(0, x.length)
                    .filter(firm -> state.profit(firm) < -1e-6 * Math.abs(state.price() * x[firm]))
                    .toArray();
            return losers.length == 0
                    ? List.of()
                    : List.of(Arrays.stream(losers)
                                    .limit(MOST_NAMED)
                                    .mapToObj(this::variableKey)
                                    .collect(Collectors.joining(", "))
                            + (losers.length > MOST_NAMED
                                    ? " and " + Numbers.count(losers.length - MOST_NAMED) + " more"
                                    : "")
                            + (losers.length == 1
                                    ? " makes a loss, and would leave if it could."
                                    : " make a loss, and would leave if they could."));
        }

        @Override
        public Optional<TwoPlayerSlice> twoPlayerSlice(double[] point, int first, int second) {
            double rest = point.length == 2 ? 0 : Math.max(0, Vectors.sum(point) - point[first] - point[second]);
            return Optional.of(new TwoPlayerSlice() {
                @Override
                public double response(int side, double rival) {
                    return cournot.response(side == 0 ? first : second, rest + rival);
                }

                @Override
                public double payoff(int side, double own, double rival) {
                    return cournot.profit(side == 0 ? first : second, own, rest + rival);
                }
            });
        }

        @Override
        public Map<String, Double> known() {
            return cournot.demand() instanceof Demand.Isoelastic curve
                    ? Map.of("ξ", curve.xi(), "conduct", 1.0)
                    : Map.of("conduct", 1.0);
        }
    }
}
