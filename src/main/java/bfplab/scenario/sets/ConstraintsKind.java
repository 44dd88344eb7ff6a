package bfplab.scenario.sets;

import bfplab.parameter.Option;
import bfplab.parameter.Parameter;
import bfplab.problem.Constraints;
import java.util.List;
import java.util.stream.Stream;

/** Typed equalities and inequalities. */
final class ConstraintsKind {
    private static final Parameter<List<String>> LIST = Parameter.lines("list", "Constraints")
            .uncaptioned()
            .starter(now -> Stream.concat(
                            now.variables().stream().map(name -> name + " >= 0"),
                            Stream.of(String.join(" + ", now.variables()) + " <= 5"))
                    .toList())
            .help(
                    "Write one constraint on each line, such as x1 + x2 = 5, 0 <= x3 <= 9 or x1^2 + x2^2 <= 1. An equality must be linear, and an inequality must be smooth and convex.");

    static final Option<Sets.Factory> OPTION = Option.of(
            "constraints", "Typed constraints", given -> names -> Constraints.of(given.get(LIST), names), LIST);

    private ConstraintsKind() {}
}
