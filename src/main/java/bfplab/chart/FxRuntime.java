package bfplab.chart;

import bfplab.paint.FontFace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.logging.Logger;
import javafx.application.Platform;

/** Starts JavaFX, with or without a display. */
public final class FxRuntime {
    /** Held, since a logger that is collected forgets its filter. */
    private static final List<Logger> FILTERED = new ArrayList<>();

    private FxRuntime() {}

    /** Settings that must be made before the toolkit starts. */
    public static void prepare() {

        System.getProperties().putIfAbsent("prism.lcdtext", "false");

        if (!Platform.class.getModule().isNamed()) {
            // The jar runs JavaFX from the class path on purpose, and this notice asks nothing of the user.
            Logger log = Logger.getLogger("javafx");
            log.setFilter(entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
            FILTERED.add(log);
        }
    }

    /** Spares the first frame the wait for its fonts. Any thread may call it once the toolkit runs. */
    public static void loadFonts() {
        Arrays.stream(FontFace.values()).forEach(CanvasSurface::load);
    }

    public static void startWithoutDisplay() {
        prepare();
        System.setProperty("glass.platform", "Monocle");
        System.setProperty("monocle.platform", "Headless");
        System.setProperty("prism.order", "sw");
        Platform.startup(() -> {});
    }
}
