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
 * What the formulas of one problem may use.
 *
 * @param variables a name for each coordinate of x
 * @param parameters named numbers
 */
public record Names(List<String> variables, Map<String, Double> parameters) {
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

    /** x1, x2, … */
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
                    key, "“" + name + "” names two things. Give each variable and parameter a name of its own.");
        }
    }
}
