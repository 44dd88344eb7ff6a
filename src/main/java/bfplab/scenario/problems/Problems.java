package bfplab.scenario.problems;

import bfplab.market.Firms;
import bfplab.parameter.Parameter;
import bfplab.scenario.Document;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The kinds of problem. A new one is a file in this package and an entry here. */
public final class Problems {
    public static final String PATH = "problem.type";
    public static final String FIRMS = "problem.firms";

    public static final Parameter<Model> CHOICE = Parameter.tagged(
                    "problem",
                    "type",
                    "Kind",
                    List.of(
                            CournotKind.OPTION,
                            AffineKind.OPTION,
                            FormulaKind.OPTION,
                            NashKind.OPTION,
                            GameKind.OPTION))
            .symbol("problem")
            .help(
                    "A Cournot market, an affine operator F(x) = Mx + q, a typed formula for each entry of F, players with their profits or costs, or a payoff matrix.");

    private Problems() {}

    /** For a draft, which need not be valid. */
    public static boolean isMarket(Document document) {
        return document.text(PATH).equals(CournotKind.OPTION.id());
    }

    /** Whether two documents state one model, as after a slider has moved. Its kind, its formulas and its sizes are the same. */
    public static boolean differOnlyInNumbers(Document first, Document second) {
        return hasSameForm(
                first.get(CHOICE.key()).orElse(""), second.get(CHOICE.key()).orElse(""));
    }

    private static boolean hasSameForm(Object first, Object second) {
        if (first instanceof Document one && second instanceof Document other) {
            // An optional number appears when its slider is first moved.
            return Stream.concat(one.entries().keySet().stream(), other.entries().keySet().stream())
                    .allMatch(key -> hasSameForm(
                            one.entries().getOrDefault(key, 0.0),
                            other.entries().getOrDefault(key, 0.0)));
        }
        if (first instanceof List<?> one && second instanceof List<?> other) {
            return one.size() == other.size()
                    && (one instanceof Firms
                            || IntStream.range(0, one.size()).allMatch(i -> hasSameForm(one.get(i), other.get(i))));
        }
        return (first instanceof Number && second instanceof Number) || first.equals(second);
    }
}
