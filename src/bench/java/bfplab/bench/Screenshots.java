package bfplab.bench;

import bfplab.experiment.Comparison;
import bfplab.experiment.Experiment;
import bfplab.experiment.trace.Column;
import bfplab.figure.Figure;
import bfplab.figure.FigureChoice;
import bfplab.figure.FigureFormat;
import bfplab.figure.Figures;
import bfplab.figure.RunAnimation;
import bfplab.io.Examples;
import bfplab.io.SidePanel;
import bfplab.io.WindowPage;
import bfplab.io.figure.Export;
import bfplab.io.figure.FigureType;
import bfplab.io.figure.Png;
import bfplab.plot.ChartKind;
import bfplab.ui.model.AppModel;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;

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
        Figure figure = RealWindow.get(() -> Figures.of(window.app.comparison().orElseThrow(), FigureChoice.DEFAULT));
        FigureFormat slide = FigureFormat.Preset.SLIDE.format(figure.plots());
        FigureType.PNG.write(Path.of("screenshots/figure.png"), Export.still(figure, slide));
        Comparison runs =
                Comparison.solve(Experiment.of(Examples.get("linear-duopoly").with("start", List.of(14, 2))));
        FigureChoice geometry = FigureChoice.DEFAULT.withChart(ChartKind.GEOMETRY);
        FigureType.GIF.write(
                Path.of("screenshots/run.gif"),
                new Export(
                        Figures.of(runs, geometry),
                        slide.sized(800, 520, 96).styled(FigureFormat.Background.WHITE, false, true),
                        () -> new RunAnimation(runs, geometry, 0, 40, 6),
                        share -> {}));
        window.act(models -> models.view().page().set(WindowPage.DIAGRAM));
        take("market");
        window.act(models -> models.view().page().set(WindowPage.SWEEP));
        RealWindow.pause(500);
        window.act(models -> window.find(Button.class, "#run-sweep").fire());
        take("sweep");
        window.act(AppModel::compareMethods);
        take("compare");
        window.act(models -> models.files().openExample("disc"));
        window.act(models -> {
            models.view().page().set(WindowPage.GEOMETRY);
            models.view().sidePanel().set(SidePanel.STEP);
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
        Image shot = RealWindow.get(() -> window.stage.getScene().snapshot(null));
        BufferedImage pixels =
                new BufferedImage((int) shot.getWidth(), (int) shot.getHeight(), BufferedImage.TYPE_INT_RGB);
        shot.getPixelReader()
                .getPixels(
                        0,
                        0,
                        pixels.getWidth(),
                        pixels.getHeight(),
                        PixelFormat.getIntArgbInstance(),
                        ((DataBufferInt) pixels.getRaster().getDataBuffer()).getData(),
                        0,
                        pixels.getWidth());
        Png.write(Path.of("screenshots", name + ".png"), pixels, 96, RealWindow.get(window.app::experiment));
    }
}
