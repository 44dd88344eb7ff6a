package bfplab.ui;

import bfplab.chart.FxRuntime;
import bfplab.experiment.Comparison;
import bfplab.experiment.trace.Run;
import bfplab.figure.FigureChoice;
import bfplab.figure.FigureEdits;
import bfplab.figure.Figures;
import bfplab.io.Examples;
import bfplab.paint.Appearance;
import bfplab.paint.Frame;
import bfplab.paint.Panel;
import bfplab.paint.PlotLayout;
import bfplab.problem.InvalidInputException;
import bfplab.scenario.Scenario;
import bfplab.support.Threads;
import bfplab.ui.model.AppModel;
import bfplab.ui.model.Startup;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import javafx.stage.Stage;

/** The way into the window for code that must not name JavaFX itself. */
public final class Launcher {
    public static final String WITHOUT_DISPLAY =
            "Run it on a desktop, or draw a figure with no display: bfp-lab plot FILE --out OUT.png";

    private static final int TRAINING_FRAMES = 30;

    private Launcher() {}

    /** Opens the window with no display, and returns once its first charts are drawn. */
    public static void openForTraining() {
        FxRuntime.startWithoutDisplay();
        CompletableFuture<Void> drawn = new CompletableFuture<>();
        Platform.runLater(() -> {
            Stage stage = new Stage();
            AppModel app = BfpLabApp.show(stage, Startup.FRESH);
            AtomicInteger frames = new AtomicInteger();
            stage.getScene().addPostLayoutPulseListener(() -> {
                if (app.runs().shown().get().isPresent() && frames.incrementAndGet() == TRAINING_FRAMES) {
                    drawn.complete(null);
                }
                Platform.requestNextPulse();
            });
        });
        drawn.join();
    }

    /** Returns when the window is closed. A file that cannot be opened is refused before the window appears. */
    public static void openWindow(Optional<String> file) {
        FxRuntime.prepare();
        CompletableFuture<Startup> startup = file.map(name -> CompletableFuture.completedFuture(Startup.onFile(name)))
                .orElseGet(() -> CompletableFuture.supplyAsync(Startup::onLastState, Threads.oneEach("start-up")));
        Threads.oneEach("warm-up").execute(Launcher::warmUp);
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

    /** Loads, on another core while the toolkit starts, the code that the first frame would otherwise wait for. */
    private static void warmUp() {
        Run run = Run.of(Scenario.of(Examples.get(Examples.OPENING).with("solver.maxIterations", 30)));
        for (Panel panel :
                Panel.of(Figures.of(Comparison.of(run), FigureChoice.DEFAULT).plots(), FigureEdits.NONE, true)) {
            var unused = new PlotLayout(
                    panel, new Frame(0, 0, 400, 300), Appearance.SCREEN, (text, face) -> text.length() / 2.0);
        }
    }
}
