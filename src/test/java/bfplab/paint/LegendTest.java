package bfplab.paint;

import static org.assertj.core.api.Assertions.assertThat;

import bfplab.Fixtures;
import bfplab.experiment.Experiment;
import bfplab.experiment.SweepAxis;
import bfplab.figure.FigureChoice;
import bfplab.figure.FigureFormat;
import bfplab.figure.Figures;
import bfplab.io.Examples;
import bfplab.plot.ChartKind;
import bfplab.plot.Layer;
import bfplab.scenario.Document;
import bfplab.scenario.Edits;
import bfplab.scenario.problems.market.views.MarketPlots;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Paints each layer alone, and compares what leaves a mark with what the legend lists. */
class LegendTest {
    private static final FigureFormat FORMAT =
            FigureFormat.Preset.SLIDE.format(List.of()).scaled(0.4);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        five-firms | 'chart':'step'
        five-firms | 'chart':'step','position':0
        five-firms | 'chart':'delta'
        five-firms | 'chart':'production','position':3
        paper-100  | 'chart':'production'
        five-firms | 'chart':'inner'
        five-firms | 'chart':'inner','allInnerSteps':true
        five-firms | 'chart':'comparison','abscissa':'evaluations','logAbscissa':true
        five-firms | 'chart':'comparison','zooms':[{'axes':'log ‖x − P(x − F(x))‖ against outer iteration k','range':[900,1000,1e-3,1]}]
        two-mills  | 'chart':'geometry'
        two-mills  | 'chart':'geometry','position':3,'closeUp':true
        rock-paper-scissors | 'chart':'geometry'
        linear-duopoly | 'chart':'diagram'
        two-mills  | 'chart':'profit'
        five-firms | 'chart':'sweep'
        """)
    void itListsExactlyWhatIsDrawn(String example, String view) {
        Document scenario = Fixtures.example(example);
        List<Document> pinned = view.matches(".*(comparison|geometry).*")
                ? Stream.of(
                                scenario,
                                Edits.withMethod(scenario, "newton"),
                                Edits.withMethod(scenario, example.startsWith("rock") ? "tseng" : "direct"))
                        .toList()
                : List.of();
        Experiment experiment = new Experiment(
                scenario,
                pinned,
                List.of(SweepAxis.parse("solver.c.value=0.5:1.2:4")),
                Fixtures.json("{" + view + "}"));
        Page page =
                new Page(Figures.solveAndDraw(experiment, FigureChoice.of(experiment.view())), FORMAT, Java2d.MEASURER);
        PlotLayout layout = page.plots().get(0);
        List<Layer> drawn = layout.plot().layers().stream()
                .filter(layer -> !layer.name().isEmpty() && leavesAMark(layer, layout))
                .toList();
        Set<Layer> listed = layout.legend().keySet();
        assertThat(listed.stream()
                        .filter(layer -> !layer.name().equals("exactly 0"))
                        .map(Panel.Entry::of))
                .containsExactlyInAnyOrderElementsOf(
                        drawn.stream().map(Panel.Entry::of).distinct().toList());
        assertThat(listed).isNotEmpty();
    }

    private static boolean leavesAMark(Layer layer, PlotLayout layout) {
        Viewport view = layout.viewport();
        BufferedImage image =
                new BufferedImage((int) view.width() + 1, (int) view.height() + 1, BufferedImage.TYPE_INT_ARGB);
        Surface surface = new Java2d(image.createGraphics(), Java2d::font);
        if (layer instanceof Layer.Curve curve) {
            new CurvePainter(surface, view, layout.appearance).paint(curve, 1);
        } else {
            new BackdropPainter(surface, view, layout.appearance).paint(List.of(layer), new double[0], new double[0]);
        }
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                        .filter(pixel -> pixel != 0)
                        .count()
                > 4;
    }

    @Test
    void aLonePointIsListedAsAPoint() {
        PlotLayout layout = firstPlot(
                new Experiment(
                        Edits.withMethod(Fixtures.example("five-firms"), "direct"),
                        List.of(),
                        List.of(),
                        Document.EMPTY),
                ChartKind.STEP,
                FORMAT);
        CurvePainter painter = new CurvePainter(
                new Java2d(new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB).createGraphics(), Java2d::font),
                layout.viewport(),
                layout.appearance);
        assertThat(painter.asDrawn(layout.plot().curves().get(0)).join()).isEqualTo(Layer.Join.NONE);
    }

    private static PlotLayout firstPlot(Experiment experiment, ChartKind chart, FigureFormat format) {
        return new Page(
                        Figures.solveAndDraw(experiment, FigureChoice.DEFAULT.withChart(chart)),
                        format,
                        Java2d.MEASURER)
                .plots()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "step, five-firms",
        "production, five-firms",
        "production, paper-100",
        "delta, five-firms",
        "inner, disc"
    })
    void inAJournalFigureItCoversNoCurve(String name, String example) {
        ChartKind chart = FigureChoice.of(Document.EMPTY.with("chart", name)).chart();
        PlotLayout layout =
                firstPlot(Experiment.of(Examples.get(example)), chart, FigureFormat.Preset.COLUMN.format(List.of()));
        Viewport view = layout.viewport();
        for (Layer.Curve curve : layout.plot().curves()) {
            for (int i = 0; i < curve.shown(); i++) {
                assertThat(layout.legend
                                .frame()
                                .contains(
                                        layout.frame().x() + view.toX(curve.x()[i]),
                                        layout.frame().y() + view.toY(curve.y()[i])))
                        .as(curve.name())
                        .isFalse();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear-duopoly", "first-market", "electricity", "two-mills", "firm-exits"})
    void noCurveCrossesALabelOfTheMarketDiagram(String example) {
        PlotLayout layout = firstPlot(Experiment.of(Examples.get(example)), MarketPlots.DIAGRAM, FORMAT);
        List<Line2D> curves = FreePlace.segments(layout.plot(), layout.viewport());
        TagPlaces places = new TagPlaces(curves, layout.viewport(), layout.appearance.fontSize());
        for (Layer layer : layout.plot().layers()) {
            if (layer instanceof Layer.Tag tag) {
                Frame place = places.take(
                        layout.viewport().toX(tag.x()),
                        layout.viewport().toY(tag.y()),
                        6.5 * layout.appearance.fontSize(),
                        tag.corner());
                assertThat(curves)
                        .as(tag.text())
                        .noneMatch(piece -> piece.intersects(place.x(), place.y(), place.width(), place.height()));
            }
        }
    }
}
