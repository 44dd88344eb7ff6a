package bfplab.scenario.sets;

import bfplab.parameter.Option;
import bfplab.parameter.Parameter;
import bfplab.parameter.Resizing;
import bfplab.problem.Box;
import bfplab.problem.Vectors;
import bfplab.scenario.Document;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;

/** lower ≤ x ≤ upper. */
final class BoxKind {
    private static final Parameter<IntFunction<double[]>> LOWER =
            bound("lower", "Lower").starter(now -> 0);
    private static final Parameter<IntFunction<double[]>> UPPER = bound("upper", "Upper");

    static final Option<Sets.Factory> OPTION = Option.of(
            "box",
            "Box",
            given -> Sets.sized(n -> new Box(
                    bounds(given.find(LOWER), n, Double.NEGATIVE_INFINITY),
                    bounds(given.find(UPPER), n, Double.POSITIVE_INFINITY))),
            LOWER,
            UPPER);

    private BoxKind() {}

    private static Parameter<IntFunction<double[]>> bound(String key, String label) {
        return Parameter.bounds(key, label)
                .optional("none")
                .resizes((list, n, beside) -> Resizing.padded(
                                i -> list.isEmpty() ? Document.Null.VALUE : list.get(list.size() - 1))
                        .resized(list, n, beside))
                .uncaptioned()
                .help("One " + key
                        + " bound for all variables, or one for each. Leave it empty, or write inf, for no bound.");
    }

    private static double[] bounds(Optional<IntFunction<double[]>> given, int n, double unbounded) {
        return given.map(bounds -> Arrays.stream(bounds.apply(n))
                        .map(bound -> Double.isNaN(bound) ? unbounded : bound)
                        .toArray())
                .orElseGet(() -> Vectors.filled(n, unbounded));
    }
}
