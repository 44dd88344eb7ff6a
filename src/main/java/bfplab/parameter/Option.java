package bfplab.parameter;

import java.util.List;
import java.util.function.Function;

/**
 * One of the alternatives of a choice: a policy, a set, a demand curve or a kind of problem.
 *
 * @param id its name in files
 */
public record Option<T>(String id, String title, List<Parameter<?>> parameters, Function<Values, T> builder) {
    public static <T> Option<T> of(String id, String title, Function<Values, T> builder, Parameter<?>... parameters) {
        return new Option<>(id, title, List.of(parameters), builder);
    }

    public T build(Values values) {
        return builder.apply(values.limitedTo(parameters));
    }
}
