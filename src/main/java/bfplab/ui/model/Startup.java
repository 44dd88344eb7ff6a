package bfplab.ui.model;

import bfplab.experiment.Experiment;
import bfplab.experiment.study.Study;
import bfplab.experiment.words.Failures;
import bfplab.io.Preferences;
import bfplab.io.ScenarioFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * What the window opens on. It is read off the FX thread.
 *
 * @param preferences with the experiment to show as the last one
 * @param complaint why the saved settings were passed over, if they were
 * @param isFirst whether the program has never been run here
 */
public record Startup(Preferences preferences, Optional<String> complaint, boolean isFirst) {
    public static final Startup FRESH = new Startup(Preferences.NONE, Optional.empty(), false);

    public static Startup onLastState() {
        return from(Preferences.locationToRead());
    }

    /** No fault in the settings keeps the window from opening. */
    static Startup from(Path location) {
        try {
            Preferences saved = Preferences.read(location);
            saved.last().ifPresent(Openable::check);
            return new Startup(saved, Optional.empty(), saved.equals(Preferences.NONE));
        } catch (RuntimeException | OutOfMemoryError fault) {
            return new Startup(
                    Preferences.NONE,
                    Optional.of("The settings in " + location + " could not be used, so BFP Lab started afresh. "
                            + Failures.message(fault)),
                    false);
        }
    }

    public static Startup onFile(String name) {
        Experiment experiment = ScenarioFiles.readFileOrExample(name);
        Openable.check(experiment);
        Startup last = onLastState();
        Optional<Path> file = Optional.of(Path.of(name).toAbsolutePath())
                .filter(Files::exists)
                .filter(path -> Openable.isScenarioFile(path) && !Study.isIn(experiment.scenario()));
        return new Startup(
                new Preferences(
                        Optional.of(experiment),
                        file,
                        false,
                        last.preferences().recent(),
                        last.preferences().dark(),
                        last.preferences().window().without("page")),
                last.complaint(),
                false);
    }
}
