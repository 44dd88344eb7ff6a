package bfplab.chart;

import bfplab.io.figure.Png;
import bfplab.plot.Figure;
import bfplab.plot.FigureFormat;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.logging.Logger;
import javafx.application.Platform;

/** Starts JavaFX, with or without a display. */
public final class FxRuntime {
    /** Held, since a logger that is collected forgets its filter. */
    private static final Logger FX_LOG = Logger.getLogger("javafx");

    private FxRuntime() {}

    /** Settings that must be made before the toolkit starts. */
    public static void prepare() {
        // The largest figures need canvases beyond the default limits, and twice that on a dense screen.
        System.getProperties().putIfAbsent("prism.maxTextureSize", "16384");
        System.getProperties().putIfAbsent("prism.maxvram", "2G");
        System.getProperties().putIfAbsent("prism.lcdtext", "false");
        // The jar runs JavaFX from the class path on purpose, and this notice asks nothing of the user.
        FX_LOG.setFilter(entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
    }

    /** Draws a figure from any thread but the FX thread, starting the toolkit with no display if need be. */
    public static Png.Pixels renderWithoutDisplay(Figure figure, FigureFormat format) {
        startWithoutDisplay();
        try {
            return CompletableFuture.supplyAsync(
                            () -> FigureRenderer.pixels(FigureRenderer.render(figure, format)), Platform::runLater)
                    .join();
        } catch (CompletionException fault) {
            if (fault.getCause() instanceof OutOfMemoryError memory) {
                throw memory;
            }
            throw fault;
        }
    }

    public static void startWithoutDisplay() {
        prepare();
        System.setProperty("glass.platform", "Monocle");
        System.setProperty("monocle.platform", "Headless");
        System.setProperty("prism.order", "sw");
        try {
            Platform.startup(() -> {});
        } catch (IllegalStateException alreadyRunning) {
            FX_LOG.fine(() -> "Drawing with the toolkit that is already running: " + alreadyRunning.getMessage());
        }
    }
}
