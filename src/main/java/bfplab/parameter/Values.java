package bfplab.parameter;

import bfplab.problem.InvalidInputException;
import java.util.List;
import java.util.Optional;

/** The values of the parameters that something has declared. Asking for any other is a fault in the code. */
public interface Values {
    /** Empty if the parameter is optional and left out. */
    <T> Optional<T> find(Parameter<T> parameter);

    default <T> T get(Parameter<T> parameter) {
        return find(parameter)
                .orElseThrow(() -> new InvalidInputException(parameter.key(), "It is missing. Give a value."));
    }

    /** A view that allows only the given parameters. */
    default Values limitedTo(List<Parameter<?>> declared) {
        Values all = this;
        return new Values() {
            @Override
            public <T> Optional<T> find(Parameter<T> parameter) {
                if (!declared.contains(parameter)) {
                    throw new IllegalStateException(parameter.key() + " is read, but not declared");
                }
                return all.find(parameter);
            }
        };
    }
}
