package bfplab.parameter;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Carries a list in a document over to another number of variables. */
public interface Resizing {
    /** {@code beside} gives the lists in the same section by their keys. */
    List<?> resized(List<?> list, int dimension, Function<String, List<?>> beside);

    /** Cuts the list short, or lengthens it by the entry for each new index. */
    static Resizing padded(IntFunction<Object> entry) {
        return (list, dimension, beside) -> IntStream.range(0, dimension)
                .<Object>mapToObj(i -> i < list.size() ? list.get(i) : entry.apply(i))
                .toList();
    }

    static Resizing zeros() {
        return padded(i -> 0.0);
    }
}
