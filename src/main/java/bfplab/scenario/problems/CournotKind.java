package bfplab.scenario.problems;

import bfplab.market.Demand;
import bfplab.market.Market;
import bfplab.parameter.Option;
import bfplab.parameter.Values;
import bfplab.problem.Numbers;
import bfplab.problem.VariationalInequality;
import bfplab.scenario.Section;
import bfplab.scenario.demands.Demands;
import java.util.Map;
import java.util.Optional;

/** A Cournot market: a demand curve and firms. */
final class CournotKind {
    static final Option<Model> OPTION =
            Option.of("cournot", "Cournot market", CournotKind::build, Demands.CHOICE, FirmSource.CHOICE);

    private CournotKind() {}

    private static Model build(Values given) {
        FirmSource.Supply supply = given.get(FirmSource.CHOICE);
        Demands.Recipe demand = given.get(Demands.CHOICE);
        return new Built(
                new Market(Section.under(Demands.CHOICE.key(), () -> demand.build(supply.drawnXi())), supply.firms()));
    }

    private record Built(Market cournot) implements Model {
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
        public String variableName(int index) {
            return cournot.firms().label(index);
        }

        @Override
        public Optional<Market> market() {
            return Optional.of(cournot);
        }

        @Override
        public Map<String, Double> known() {
            return cournot.demand() instanceof Demand.Isoelastic curve ? Map.of("ξ", curve.xi()) : Map.of();
        }
    }
}
