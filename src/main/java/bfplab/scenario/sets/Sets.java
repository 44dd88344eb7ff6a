package bfplab.scenario.sets;

import bfplab.parameter.Parameter;
import bfplab.parameter.Values;
import bfplab.problem.ConvexSet;
import bfplab.scenario.Section;
import java.util.List;

/** The kinds of feasible set. A new one is a file in this package and an entry here. */
public final class Sets {
    /** A set that waits for the number of variables. */
    public interface Recipe {
        ConvexSet build(int dimension);
    }

    public static final Parameter<Recipe> CHOICE = Parameter.tagged(
                    "set",
                    "type",
                    "Set C",
                    List.of(BoxKind.OPTION, BallKind.OPTION, SimplexKind.OPTION, PolyhedronKind.OPTION))
            .symbol("set")
            .help("The closed convex set in which the solution is sought.");

    private Sets() {}

    public static ConvexSet build(Values problem, int dimension) {
        Recipe recipe = problem.get(CHOICE);
        return Section.under(CHOICE.key(), () -> recipe.build(dimension));
    }
}
