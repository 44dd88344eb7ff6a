package bfplab.parameter;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * What the last valid scenario says, so that a value that the user has not given can suit it.
 *
 * @param numbers by their symbols, such as L or ξ
 */
public record ParameterContext(int dimension, Map<String, Double> numbers, IntFunction<String> namer) {
    public ParameterContext(int dimension, Map<String, Double> numbers) {
        this(dimension, numbers, index -> "x" + (index + 1));
    }

    public List<String> variables() {
        return IntStream.range(0, dimension).mapToObj(namer).toList();
    }
    /** For a problem that starts afresh, with the opening market's size. */
    public static final ParameterContext FRESH = new ParameterContext(5, Map.of());

    public double known(String symbol, double fallback) {
        double value = numbers.getOrDefault(symbol, fallback);
        return Double.isFinite(value) ? value : fallback;
    }
}
