package bfplab.io;

import bfplab.experiment.Experiment;
import bfplab.problem.InvalidInputException;
import bfplab.scenario.Document;
import bfplab.scenario.Edits;
import bfplab.scenario.Methods;
import bfplab.scenario.Scenario;
import bfplab.scenario.TypedMethods;
import bfplab.solver.typed.Typed;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A method in a file of its own: a scenario file with a {@code solver} and no {@code problem}. */
public final class MethodFiles {
    private MethodFiles() {}

    public static void write(Path file, Document scenario) {
        ScenarioFiles.write(
                file,
                Experiment.of(Document.EMPTY
                        .with("format", Scenario.FORMAT)
                        .with(Methods.KEY, TypedMethods.extract(scenario))));
    }

    /** The {@code solver} section of a method file, a scenario or a figure. A bare section will do too. */
    public static Document read(Path file, Consumer<String> warnings) {
        return methodIn(ScenarioFiles.read(file, warnings).scenario())
                .orElseThrow(
                        () -> new InvalidInputException(
                                "",
                                file
                                        + " does not contain a method. Give a file whose solver has \"method\" or \"steps\", as the editor saves it."));
    }

    public static Optional<Document> methodIn(Document file) {
        return Optional.of(file.get(Methods.KEY).orElse(file) instanceof Document solver ? solver : file)
                .filter(solver -> solver.get(Typed.STEPS.key()).orElse("") instanceof List<?> lines
                        ? lines.stream().allMatch(String.class::isInstance)
                        : !solver.text("method").isEmpty());
    }

    /** The scenario under a method that is given by its name, or by its file. */
    public static Document withMethod(Document scenario, String nameOrFile, Consumer<String> warnings) {
        return isName(nameOrFile)
                ? Edits.withMethod(scenario, nameOrFile)
                : Edits.withSolver(scenario, read(ScenarioFiles.path(nameOrFile), warnings));
    }

    static boolean isName(String nameOrFile) {
        return nameOrFile.matches("[\\w-]*");
    }
}
