package bfplab.bench;

import bfplab.chart.FigureRenderer;
import bfplab.experiment.trace.Column;
import bfplab.io.figure.Png;
import bfplab.plot.Figure;
import bfplab.plot.FigureChoice;
import bfplab.plot.FigureFormat;
import bfplab.plot.Figures;
import bfplab.ui.model.ViewOptions;
import bfplab.ui.model.Workbench;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.Button;

/** Regenerates screenshots/ from the real window. */
public final class Screenshots {
    private final RealWindow window = new RealWindow();

    private Screenshots() {}

    public static void main(String[] args) {
        try {
            new Screenshots().takeAll();
        } finally {
            Platform.exit();
        }
    }

    private void takeAll() {
        // The first solve is slow while the JIT warms up, and the status line would show that time.
        IntStream.range(0, 5)
                .forEach(warmUp -> window.act(models -> models.runs().solve()));
        take("convergence");
        Figure figure =
                RealWindow.get(() -> Figures.of(window.workbench.comparison().orElseThrow(), FigureChoice.DEFAULT));
        FigureFormat slide = FigureFormat.Preset.SLIDE.format(figure.plots().size());
        Png.write(
                Path.of("screenshots/figure.png"),
                RealWindow.get(() -> FigureRenderer.pixels(FigureRenderer.render(figure, slide))),
                slide.dpi(),
                figure.experiment());
        window.act(models -> models.view().page().set(ViewOptions.Page.SWEEP));
        RealWindow.pause(500);
        window.act(models -> window.find(Button.class, "#run-sweep").fire());
        take("sweep");
        window.act(Workbench::compareMethods);
        take("compare");
        window.act(models -> models.files().openExample("disc"));
        window.act(models -> {
            models.view().page().set(ViewOptions.Page.GEOMETRY);
            models.view().sidePanel().set(ViewOptions.SidePanel.STEP);
            models.playback()
                    .seek((long) models.runs()
                                    .shown()
                                    .get()
                                    .orElseThrow()
                                    .trace()
                                    .outer()
                                    .get(Column.POSITION, 12)
                            + 1);
            models.notices().dismiss();
        });
        take("geometry");
        window.act(models -> models.lesson().openBuiltIn("duopoly"));
        window.act(models -> {
            models.lesson().move(1);
            models.view().dark().set(true);
        });
        take("lesson");
    }

    private void take(String name) {
        RealWindow.pause(1200);
        Png.Pixels pixels = RealWindow.get(
                () -> FigureRenderer.pixels(window.stage.getScene().snapshot(null)));
        Png.write(Path.of("screenshots", name + ".png"), pixels, 96, RealWindow.get(window.workbench::experiment));
    }
}
