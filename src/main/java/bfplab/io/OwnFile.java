package bfplab.io;

import bfplab.experiment.Experiment;
import bfplab.experiment.study.Study;
import bfplab.io.firms.FirmSheet;
import bfplab.io.text.TextFiles;
import bfplab.problem.InvalidInputException;
import bfplab.scenario.Document;
import java.nio.file.Path;
import java.util.function.Consumer;

/** What a file of ours holds. Its contents decide, so that it opens in the same way by every route. */
public sealed interface OwnFile {
    record OfScenario(Experiment experiment) implements OwnFile {}

    record OfComparison(Experiment experiment) implements OwnFile {}

    record OfMethod(Document solver) implements OwnFile {}

    record OfLesson(Lesson lesson) implements OwnFile {}

    record OfFirms(FirmSheet sheet) implements OwnFile {}

    static OwnFile read(Path file, Consumer<String> warnings) {
        if (FirmSheet.isTable(file) && !TextFiles.beginsWith(TextFiles.read(file), '{')) {
            return new OfFirms(FirmSheet.read(file));
        }
        Experiment experiment = ScenarioFiles.read(file, warnings);
        Document document = experiment.scenario();
        if (Study.isIn(document)) {
            return new OfComparison(experiment);
        }
        if (LessonFiles.isLesson(document)) {
            return new OfLesson(LessonFiles.checked(document));
        }
        return MethodFiles.methodIn(document)
                .filter(solver -> !document.has("problem"))
                .<OwnFile>map(OfMethod::new)
                .orElse(new OfScenario(experiment));
    }

    /** Says what a file is, if a command that needs a problem has been given another of our files. */
    static void refuseIfNoProblem(String name, Document document) {
        if (LessonFiles.isLesson(document)) {
            throw new InvalidInputException(
                    "", name + " is a lesson, not a scenario. Open it in the window with: bfp-lab " + name);
        }
        if (!document.has("problem") && MethodFiles.methodIn(document).isPresent()) {
            throw new InvalidInputException(
                    "", name + " contains a method but no problem. Give a scenario, and pass this file as --method.");
        }
    }
}
