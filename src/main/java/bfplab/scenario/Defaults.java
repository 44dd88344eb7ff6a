package bfplab.scenario;

import bfplab.parameter.Form;
import bfplab.parameter.Option;
import bfplab.parameter.Parameter;
import bfplab.scenario.problems.Problems;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Fills in what a document leaves out. It never fails, so that the window can show a draft that is not yet valid. */
public final class Defaults {
    private Defaults() {}

    public static Document complete(Document given) {
        Map<String, Object> ordered = new LinkedHashMap<>(Map.of("format", Scenario.FORMAT));
        ordered.putAll(given.entries());
        Document document = fill(fill(Document.of(ordered), Problems.CHOICE), Methods.CHOICE);
        if (!(document.get(Methods.KEY).orElse("") instanceof Document solver)) {
            return document;
        }
        // Another method's policies are checked too, so they need their defaults.
        for (Parameter<?> other : Methods.accepted(solver.text("method")).values()) {
            solver = solver.get(other.key()).orElse("") instanceof Document ? fill(solver, other) : solver;
        }
        return document.with(Methods.KEY, solver);
    }

    private static Document fill(Document section, Parameter<?> parameter) {
        Optional<Object> given = Optional.ofNullable(section.entries().get(parameter.key()))
                .filter(value -> value != Document.Null.VALUE);
        Optional<Object> value = given.or(() -> parameter
                        .style()
                        .fallback()
                        .map(fallback -> parameter.form() == Form.TAGGED ? Document.EMPTY : fallback))
                .map(found -> completed(parameter, found));
        return value.isEmpty() || (given.isPresent() && !(given.get() instanceof Document))
                ? section
                : section.with(parameter.key(), value.get());
    }

    private static Object completed(Parameter<?> parameter, Object value) {
        if (!(value instanceof Document section) || parameter.options().isEmpty()) {
            return value;
        }
        String tag = parameter.style().tag();
        Document filled = parameter.form() == Form.TAGGED && !new DocumentReader(section).has(tag)
                ? defaultOption(parameter, section)
                        .map(id -> section.with(tag, id))
                        .orElse(section)
                : section;
        for (Parameter<?> part : ParameterReader.chosen(parameter, filled)
                .map(Option::parameters)
                .orElse(List.of())) {
            filled = part.key().isEmpty() ? (Document) completed(part, filled) : fill(filled, part);
        }
        return filled;
    }

    /** A default that takes no parameters is replaced by the first option when some are given. */
    private static Optional<String> defaultOption(Parameter<?> choice, Document section) {
        return choice.style()
                .fallback()
                .map(Object::toString)
                .map(id -> choice.option(id).orElseThrow().parameters().isEmpty()
                                && !section.entries().isEmpty()
                        ? choice.options().get(0).id()
                        : id);
    }
}
