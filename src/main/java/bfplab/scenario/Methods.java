package bfplab.scenario;

import bfplab.parameter.Option;
import bfplab.parameter.Parameter;
import bfplab.solver.Method;
import bfplab.solver.SolverSettings;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The {@code solver} section. It accepts every method's keys, so that a change of method loses none of them. */
public final class Methods {
    public static final String KEY = "solver";
    public static final String PATH = "solver.method";

    /** Each option declares only what its method reads. */
    static final Parameter<Method> CHOICE = Parameter.tagged(
                    KEY,
                    "method",
                    "Method",
                    Arrays.stream(Method.values())
                            .sorted(Comparator.comparing(method -> method != Method.AUTO))
                            .map(method -> new Option<>(
                                    method.id(), method.title(), method.scheme().parameters(), given -> method))
                            .toList())
            .byDefault(Method.AUTO.id())
            .help(
                    "Auto picks a method that suits the problem. BFP is Algorithm 2 of the paper, and Banach is its Algorithm 1. Adaptive BFP keeps the two loops but needs no L.");

    private Methods() {}

    /** A method's name in a legend or a sentence. An unknown one stays as it is. */
    public static String shortTitle(String id) {
        return id.equals(Method.TYPED.id())
                ? "Typed method"
                : CHOICE.option(id)
                        .map(option -> option.title().replaceFirst(" \\(.*", ""))
                        .orElse(id);
    }

    /** By key: the method's own parameters, and then the first description of each other. */
    static Map<String, Parameter<?>> accepted(String method) {
        Map<String, Parameter<?>> parameters = new LinkedHashMap<>();
        Stream.concat(CHOICE.option(method).stream(), CHOICE.options().stream())
                .forEach(option ->
                        option.parameters().forEach(parameter -> parameters.putIfAbsent(parameter.key(), parameter)));
        return parameters;
    }

    /** The methods that read the key that a path under {@code solver} begins with. */
    public static List<String> using(String path) {
        return CHOICE.options().stream()
                .filter(option -> option.parameters().stream()
                        .anyMatch(parameter -> (path + ".").startsWith(KEY + "." + parameter.key() + ".")))
                .map(Option::id)
                .toList();
    }

    static SolverSettings read(DocumentReader solver) {
        Method method = solver.choice("method", Method.AUTO);
        Map<String, Parameter<?>> parameters = accepted(method.id());
        solver.allow(
                Stream.concat(Stream.of("method"), parameters.keySet().stream()).toArray(String[]::new));
        SolverSettings settings = SolverSettings.of(method);
        for (Parameter<?> parameter : parameters.values()) {
            settings = solver.has(parameter.key()) ? with(settings, solver, parameter) : settings;
        }
        return settings;
    }

    private static <T> SolverSettings with(SolverSettings settings, DocumentReader solver, Parameter<T> parameter) {
        return settings.with(parameter, ParameterReader.read(solver, parameter));
    }
}
