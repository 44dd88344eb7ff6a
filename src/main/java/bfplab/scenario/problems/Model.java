package bfplab.scenario.problems;

import bfplab.market.Market;
import bfplab.problem.VariationalInequality;
import bfplab.support.Scripts;
import java.util.Map;
import java.util.Optional;

/** A problem as its kind has built it, with what the kind can say of it. */
public interface Model {
    VariationalInequality problem();

    /** What it is, for a figure's caption. */
    String caption();

    default String variableName(int index) {
        return "x" + Scripts.subscript(index + 1L);
    }

    default Optional<Market> market() {
        return Optional.empty();
    }

    /** Numbers by their symbols, for a {@link Situation}. */
    default Map<String, Double> known() {
        return Map.of();
    }

    /** An operator on a set, of which no more is known. */
    record Plain(String kind, VariationalInequality problem) implements Model {
        @Override
        public String caption() {
            return kind + " operator in " + problem.dimension() + " variables";
        }
    }
}
