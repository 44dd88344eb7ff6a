package bfplab.io;

import bfplab.experiment.study.Family;
import bfplab.experiment.study.Study;
import bfplab.experiment.study.StudyResults;
import bfplab.scenario.Document;
import bfplab.scenario.DocumentReader;
import bfplab.scenario.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Turns the names that a user gives into the problems and methods of a study. */
public final class StudyFiles {
    private StudyFiles() {}

    /** A file, an example, or a family at one size or several. A saved comparison gives all its problems. */
    public static List<Object> problems(String name, Consumer<String> warnings) {
        List<String> members = Family.members(name);
        if (!members.isEmpty()) {
            return List.copyOf(members);
        }
        Document scenario = ScenarioFiles.readFileOrExample(name, warnings).scenario();
        if (Study.isIn(scenario)) {
            return StudyResults.read(scenario).study().problems();
        }
        OwnFile.refuseIfNoProblem(name, scenario);
        // A mistake in a file must not pass for a problem that no method solves.
        DocumentReader.under(name, () -> {
            Scenario.checkAllButSuitability(scenario);
            return scenario;
        });
        return List.of(
                scenario.text("name").isEmpty()
                        ? scenario.with(
                                "name",
                                String.valueOf(Path.of(name).getFileName()).replaceFirst("\\.\\w+$", ""))
                        : scenario);
    }

    /** A method's name, or a file that holds a typed one. */
    public static Object method(String name, Consumer<String> warnings) {
        return MethodFiles.isName(name) ? name : MethodFiles.read(ScenarioFiles.path(name), warnings);
    }
}
