package bfplab.scenario;

import bfplab.parameter.Form;
import bfplab.parameter.Manner;
import bfplab.parameter.Option;
import bfplab.parameter.Parameter;
import bfplab.parameter.Situation;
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

    public Manner manner() {
        return parameter.manner();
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
    public Object starter(String id, Situation situation) {
        return starter(parameter, parameter.option(id).orElseThrow(), situation);
    }

    private static Object starter(Parameter<?> choice, Option<?> option, Situation situation) {
        if (choice.form() == Form.CHOICE) {
            return option.parameters().isEmpty()
                    ? option.id()
                    : starter(option.parameters().get(0), situation).orElseThrow();
        }
        Document section = choice.form() == Form.TAGGED
                ? Document.EMPTY.with(choice.manner().tag(), option.id())
                : Document.EMPTY;
        for (Parameter<?> part : option.parameters()) {
            Optional<Object> value = starter(part, situation);
            section = value.isPresent() ? section.with(part.key(), value.get()) : section;
        }
        return section;
    }

    private static Optional<Object> starter(Parameter<?> parameter, Situation situation) {
        return parameter
                .manner()
                .starter(situation)
                .or(() -> parameter.options().stream().findFirst().map(first -> starter(parameter, first, situation)));
    }
}
