package bfplab.io.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import bfplab.experiment.Comparison;
import bfplab.experiment.Experiment;
import bfplab.figure.Figure;
import bfplab.figure.FigureChoice;
import bfplab.figure.FigureEdits;
import bfplab.figure.FigureFormat;
import bfplab.figure.Figures;
import bfplab.figure.RunAnimation;
import bfplab.io.Examples;
import bfplab.io.ScenarioFiles;
import bfplab.plot.ChartKind;
import bfplab.plot.Ink;
import bfplab.plot.Layer;
import bfplab.plot.Pen;
import bfplab.plot.Plot;
import bfplab.plot.Scale;
import bfplab.plot.Span;
import bfplab.plot.Zoom;
import bfplab.problem.InvalidInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
    private static final String NAME = "Łódź & Nguyễn <b> 50% $x_1$";
    private static final FigureFormat COLUMN =
            FigureFormat.Preset.COLUMN.format(List.of()).styled(FigureFormat.Background.WHITE, false, true);
    private static final FigureEdits DRESS = FigureEdits.NONE
            .withText("residual", "gap ≤ Δ ± 1 μ°")
            .withHidden("tolerance", true)
            .withLegend(FigureEdits.Legend.BOTTOM_LEFT);
    private static final Experiment RUN = Experiment.of(Examples.get("disc").with("name", NAME));
    private static final FigureChoice STEP =
            FigureChoice.DEFAULT.withChart(ChartKind.STEP).edited(DRESS);

    @TempDir
    Path folder;

    private Path write(FigureType type, Figure figure) {
        Path file = folder.resolve("figure." + type.ending());
        type.write(file, Export.still(figure, COLUMN));
        return file;
    }

    @ParameterizedTest
    @EnumSource(names = {"PNG", "PDF", "SVG"})
    void aFigureRemembersItsExperimentAndItsEdits(FigureType type) {
        Figure plain = Figures.solveAndDraw(RUN, STEP);
        FigureEdits zoomed =
                DRESS.withZoom(plain.plots().get(0), Optional.of(new Zoom(new Span(1, 9), new Span(0.01, 1))));
        Experiment read = ScenarioFiles.read(write(type, plain.edited(zoomed)));
        assertThat(read.scenario()).isEqualTo(plain.experiment().scenario());
        assertThat(FigureChoice.of(read.view())).isEqualTo(STEP.edited(zoomed));
    }

    @Test
    void aPdfHasItsSizeAndTextThatCanBeSelected() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(
                write(FigureType.PDF, Figures.solveAndDraw(RUN, STEP)).toFile())) {
            assertThat(pdf.getPage(0).getMediaBox().getWidth() / 72 * 2.54).isCloseTo(8.5, within(0.01));
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Łódź & Nguyễn <b> 50%", "outer iteration", "gap")
                    .doesNotContain("tolerance", "residual");
        }
        assertThat(Files.readString(folder.resolve("figure.pdf"), StandardCharsets.ISO_8859_1))
                .contains("/FontFile2")
                .doesNotContain("/Subtype /Image");
    }

    @Test
    void anSvgHasItsSizeItsFontsAndItsText() throws IOException {
        assertThat(Files.readString(write(FigureType.SVG, Figures.solveAndDraw(RUN, STEP))))
                .contains(
                        "width=\"8.5cm\"", "data:font/ttf;base64,", ">Łódź &amp; Nguyễn &lt;b", "font-style=\"italic\"")
                .doesNotContain("<image", "<b>");
    }

    @Test
    void pgfplotsHasOurTicksAndSymbolsAndALonePoint() {
        Layer near =
                Layer.Curve.path("", Pen.solid(Ink.BLUE), Layer.Mark.NONE, new double[] {0, 1, 2, 3}, new double[] {
                    1000.0001, 1000.0003, Double.NaN, 1000.0002
                });
        Plot plot = new Plot(
                "≤ ± Δ μ °", new Scale("k", Scale.Kind.WHOLE), new Scale("y", Scale.Kind.LINEAR), List.of(near));
        assertThat(PgfPlots.text(new Figure("", List.of(plot), "", RUN), COLUMN))
                .contains(
                        "xtick={0,1,2,3}",
                        "{1000.0001}",
                        "{1000.0003}",
                        "ymin=0, ymax=1",
                        "mark=*, mark size=1.5pt] coordinates {\n(3,0.5)",
                        "$\\leq$ $\\pm$ $\\Delta$ $\\mu$ $^\\circ$")
                .doesNotContain("U+");
    }

    private Export animation(DoubleConsumer progress) {
        Comparison runs = Comparison.solve(RUN);
        return new Export(
                Figures.of(runs, STEP),
                FigureFormat.Preset.SLIDE.format(List.of()).scaled(0.25),
                () -> new RunAnimation(runs, STEP, 0, 10, 2),
                progress);
    }

    @Test
    void aGifLastsAsLongAsAskedAndKeepsItsColours() throws IOException {
        Path file = folder.resolve("run.gif");
        FigureType.GIF.write(file, animation(share -> {}));
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (var stream = ImageIO.createImageInputStream(file.toFile())) {
            reader.setInput(stream);
            int hundredths = 0;
            for (int frame = 0; frame < reader.getNumImages(true); frame++) {
                IIOMetadataNode root =
                        (IIOMetadataNode) reader.getImageMetadata(frame).getAsTree("javax_imageio_gif_image_1.0");
                hundredths += Integer.parseInt(((IIOMetadataNode) root.getElementsByTagName("GraphicControlExtension")
                                .item(0))
                        .getAttribute("delayTime"));
            }
            assertThat(reader.getNumImages(true)).isGreaterThan(10);
            assertThat(hundredths).isEqualTo(200);
            assertThat(reader.read(0).getRGB(0, 0)).isEqualTo(0xFFFFFFFF);
        }
    }

    @Test
    void aCancelledGifLeavesNoFile() {
        Export cancelling = animation(share -> Thread.currentThread().interrupt());
        assertThatThrownBy(() -> FigureType.GIF.write(folder.resolve("run.gif"), cancelling))
                .isInstanceOfAny(CancellationException.class, InvalidInputException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"<svg/>", "<svg", "%PDF-1.5 cut", "GIF89a"})
    void otherFiguresAreRefused(String content) throws IOException {
        Path file = Files.writeString(folder.resolve("other"), content);
        assertThatThrownBy(() -> ScenarioFiles.read(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("Open ");
    }
}
