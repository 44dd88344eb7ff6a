package bfplab.problem;

import bfplab.expression.Scope;
import bfplab.support.Internal;
import bfplab.support.Spelling;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The names that the formulas of one problem may use.
 *
 * @param variables a name for each coordinate of x, in order
 * @param parameters numbers by their names
 */
public record Names(List<String> variables, Map<String, Double> parameters) {
    /**
     * Checks the names, and keeps copies of the list and the map that cannot be changed.
     *
     * @throws InvalidInputException if a name cannot be used in a formula, or is given twice. x₁ and x1 count as the
     *     same name
     */
    public Names {
        Set<String> seen = new HashSet<>();
        for (String name : parameters.keySet()) {
            checkName("parameters", name, seen);
        }
        for (String name : variables) {
            checkName("variables", name, seen);
        }
        variables = List.copyOf(variables);
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    }

    /**
     * Returns the default names of variables.
     *
     * @param count the number of variables
     * @return the names x1, x2, … in a list that cannot be changed
     */
    public static List<String> numbered(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> "x" + i).toList();
    }

    @Internal
    public Scope scope() {
        return Scope.of(variables, parameters);
    }

    private static void checkName(String key, String name, Set<String> seen) {
        if (!Scope.isName(name)) {
            throw new InvalidInputException(
                    key,
                    "“" + Spelling.shortened(name)
                            + "” cannot be used in a formula. Use a name of letters, digits and _, such as q1.");
        }
        if (!seen.add(Scope.plain(name))) {
            throw new InvalidInputException(
                    key,
                    "“" + name + "” is the name of two things. Give each variable and parameter a different name.");
        }
    }
}
