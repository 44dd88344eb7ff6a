package bfplab.ui;

import bfplab.chart.FxRuntime;
import bfplab.experiment.Threads;
import bfplab.problem.InvalidInputException;
import bfplab.ui.model.Startup;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Opens the window. It names no JavaFX class itself until then, so other commands never load JavaFX. */
public final class Launcher {
    public static final String WITHOUT_DISPLAY =
            "Run it on a desktop, or draw a figure with no display: bfp-lab plot FILE --out OUT.png";

    private Launcher() {}

    /** Returns when the window is closed. A file that cannot be opened is refused before the window appears. */
    public static void openWindow(Optional<String> file) {
        FxRuntime.prepare();
        CompletableFuture<Startup> startup = file.map(name -> CompletableFuture.completedFuture(Startup.onFile(name)))
                .orElseGet(() -> CompletableFuture.supplyAsync(Startup::onLastState, Threads.oneEach("start-up")));
        try {
            BfpLabApp.open(startup);
        } catch (UnsupportedOperationException fault) {
            throw new InvalidInputException(
                    "",
                    "The window cannot open: " + fault.getMessage() + ". It needs a display and GTK 3. "
                            + WITHOUT_DISPLAY,
                    fault);
        }
    }
}
