package bfplab.scenario;

import bfplab.parameter.Form;
import bfplab.parameter.Option;
import bfplab.parameter.Parameter;
import bfplab.parameter.ParameterContext;
import bfplab.parameter.ParameterStyle;
import java.util.Optional;

/**
 * A parameter at its place in a document.
 *
 * @param path where its value is; for a tagged choice, where its tag is
 * @param isCaptioned false if it or a choice that it lies under is left out of captions
 */
public record Field(String path, Parameter<?> parameter, boolean isCaptioned) {
    public Form form() {
        return parameter.form();
    }

    public ParameterStyle style() {
        return parameter.style();
    }

    /** Where the whole value is, with a tagged choice's other keys. */
    public String section() {
        return form() == Form.TAGGED ? path.substring(0, path.lastIndexOf('.')) : path;
    }

    /** The name of the option that a choice has in the document, or an empty one. */
    public String chosen(Document document) {
        return document.get(section())
                .flatMap(value -> ParameterReader.chosen(parameter, value))
                .map(Option::id)
                .orElse("");
    }

    /** The value that a choice takes when an option is chosen afresh. */
    public Object starter(String id, ParameterContext context) {
        return starter(parameter, parameter.option(id).orElseThrow(), context);
    }

    private static Object starter(Parameter<?> choice, Option<?> option, ParameterContext context) {
        if (choice.form() == Form.CHOICE) {
            return option.parameters().isEmpty()
                    ? option.id()
                    : starter(option.parameters().get(0), context).orElseThrow();
        }
        Document section = choice.form() == Form.TAGGED
                ? Document.EMPTY.with(choice.style().tag(), option.id())
                : Document.EMPTY;
        for (Parameter<?> part : option.parameters()) {
            Optional<Object> value = starter(part, context);
            section = value.isPresent() ? section.with(part.key(), value.get()) : section;
        }
        return section;
    }

    private static Optional<Object> starter(Parameter<?> parameter, ParameterContext context) {
        return parameter
                .style()
                .starter(context)
                .or(() -> parameter.options().stream().findFirst().map(first -> starter(parameter, first, context)));
    }
}
