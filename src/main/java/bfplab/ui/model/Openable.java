package bfplab.ui.model;

import bfplab.experiment.Experiment;
import bfplab.experiment.study.Study;
import bfplab.experiment.study.StudyResults;
import bfplab.io.MethodFiles;
import bfplab.io.figure.FigureType;
import bfplab.plot.FigureChoice;
import bfplab.problem.InvalidInputException;
import bfplab.scenario.Document;
import bfplab.scenario.Scenario;
import bfplab.scenario.Section;
import java.nio.file.Path;
import java.util.Optional;

/** What the window can take from a file. */
final class Openable {
    private Openable() {}

    /** Throws unless the experiment can be shown. A solver that refuses it can be mended in the window, and passes. */
    static Experiment check(Experiment experiment) {
        FigureChoice.of(experiment.view());
        if (Study.isIn(experiment.scenario())) {
            StudyResults.read(experiment.scenario());
            return experiment;
        }
        experiment.pinned().forEach(pinned -> Section.under("pinned", () -> Scenario.of(pinned)));
        Scenario.checkAllButSuitability(experiment.scenario());
        return experiment;
    }

    static Experiment checkSavable(Experiment experiment) {
        try {
            return check(experiment);
        } catch (InvalidInputException fault) {
            throw new InvalidInputException("", "Not saved, since a setting is not valid. " + fault.reason(), fault);
        }
    }

    /** A file that holds a method and no problem is tried on the problem in the window. */
    static Optional<Document> methodAlone(Experiment file) {
        return file.scenario().has("problem") ? Optional.empty() : MethodFiles.methodIn(file.scenario());
    }

    /** A figure can be opened, but Save must not write over it. */
    static boolean isScenarioFile(Path path) {
        return FigureType.of(path).isEmpty();
    }
}
