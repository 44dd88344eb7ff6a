package bfplab.ui;

import bfplab.chart.FxRuntime;
import bfplab.experiment.Threads;
import bfplab.problem.InvalidInputException;
import bfplab.ui.model.Startup;
import bfplab.ui.model.Workbench;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.stage.Stage;

/** The way into the window for code that must not name JavaFX itself. */
public final class Launcher {
    public static final String WITHOUT_DISPLAY =
            "Run it on a desktop, or draw a figure with no display: bfp-lab plot FILE --out OUT.png";

    private Launcher() {}

    /** Opens the window with no display, and returns once its first charts are drawn. */
    public static void rehearse() {
        FxRuntime.startWithoutDisplay();
        CompletableFuture<Void> drawn = new CompletableFuture<>();
        Platform.runLater(() -> {
            Stage stage = new Stage();
            Workbench workbench = BfpLabApp.show(stage, Startup.FRESH);
            workbench
                    .runs()
                    .shown()
                    .subscribe(run -> run.ifPresent(any -> Platform.runLater(() -> {
                        stage.getScene()
                                .addPostLayoutPulseListener(() -> Platform.runLater(() -> drawn.complete(null)));
                        Platform.requestNextPulse();
                    })));
        });
        drawn.join();
    }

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
