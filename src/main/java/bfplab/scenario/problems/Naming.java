package bfplab.scenario.problems;

import bfplab.parameter.Parameter;
import bfplab.parameter.Resizing;
import bfplab.parameter.Values;
import bfplab.problem.FormulaOperator;
import bfplab.problem.Names;
import java.util.List;
import java.util.Map;

/** The keys by which users name a problem's variables and numbers. */
public final class Naming {
    public static final Parameter<Map<String, Double>> PARAMETERS = Parameter.namedNumbers("parameters");
    static final Parameter<List<String>> VARIABLES = Parameter.names("variables", "Variables")
            .optional("x1  x2  …")
            .uncaptioned()
            .resizes(Resizing.padded(i -> "x" + (i + 1)))
            .help("A name for each variable, with spaces between them.");

    private Naming() {}

    public static Map<String, Double> parameters(Values given) {
        return new Names(List.of(), given.find(PARAMETERS).orElse(Map.of())).parameters();
    }

    static Names names(Values given, int dimension) {
        Names names = new Names(given.find(VARIABLES).orElseGet(() -> Names.numbered(dimension)), parameters(given));
        FormulaOperator.checkCount(names, dimension);
        return names;
    }
}
