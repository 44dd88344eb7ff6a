package bfplab.ui.model;

import bfplab.experiment.Experiment;
import bfplab.experiment.study.Study;
import bfplab.experiment.study.StudyResults;
import bfplab.figure.FigureChoice;
import bfplab.io.OwnFile;
import bfplab.problem.InvalidInputException;
import bfplab.scenario.DocumentReader;
import bfplab.scenario.Scenario;

/** What the window can take from a file. */
final class Openable {
    private Openable() {}

    /** Throws unless the experiment can be shown. A solver that refuses it can be corrected in the window, and passes. */
    static Experiment check(Experiment experiment) {
        FigureChoice.of(experiment.view());
        if (Study.isIn(experiment.scenario())) {
            StudyResults.read(experiment.scenario());
            return experiment;
        }
        experiment.pinned().forEach(pinned -> DocumentReader.under("pinned", () -> Scenario.of(pinned)));
        Scenario.checkAllButSuitability(experiment.scenario());
        return experiment;
    }

    /** Throws unless the file can be shown. */
    static OwnFile check(OwnFile file) {
        if (file instanceof OwnFile.OfScenario scenario) {
            check(scenario.experiment());
        } else if (file instanceof OwnFile.OfComparison comparison) {
            check(comparison.experiment());
        }
        return file;
    }

    static Experiment checkSavable(Experiment experiment) {
        try {
            return check(experiment);
        } catch (InvalidInputException fault) {
            throw new InvalidInputException(
                    "", "The file was not saved, because a setting is not valid. " + fault.reason(), fault);
        }
    }
}
