package bfplab.cli;

import bfplab.experiment.Experiment;
import bfplab.io.ScenarioFiles;
import bfplab.scenario.Document;
import bfplab.scenario.Edits;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments by which commands name a scenario and change it. */
final class ScenarioArguments {
    @Parameters(paramLabel = "FILE", description = "A scenario file, an exported PNG or an example's name.")
    String file = "";

    @Option(
            names = "--method",
            paramLabel = "M",
            description = "bfp, bfp-adaptive, banach, projection, extragradient or direct.")
    @Nullable
    String method;

    Experiment read(Consumer<String> warnings) {
        Experiment experiment = ScenarioFiles.readFileOrExample(file);
        Document scenario = experiment.scenario();
        if (method != null) {
            scenario = Edits.withMethod(scenario, method);
        }
        return new Experiment(scenario, experiment.pinned(), experiment.sweep());
    }
}
