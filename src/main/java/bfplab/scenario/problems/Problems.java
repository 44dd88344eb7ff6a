package bfplab.scenario.problems;

import bfplab.parameter.Parameter;
import bfplab.scenario.Document;
import java.util.List;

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
}
