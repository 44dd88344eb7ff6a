package bfplab.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bfplab.experiment.Comparison;
import bfplab.experiment.Experiment;
import bfplab.figure.geometry.GeometryPlot;
import bfplab.io.Examples;
import bfplab.plot.Layer;
import bfplab.plot.Plot;
import bfplab.plot.Span;
import bfplab.plot.Zoom;
import bfplab.problem.Vectors;
import bfplab.scenario.Document;
import bfplab.scenario.Edits;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GeometryTest {
    private static Plot plot(Experiment experiment, FigureChoice choice) {
        return GeometryPlot.of(Comparison.solve(experiment), choice).orElseThrow();
    }

    private static Layer.Arrows arrows(Plot plot) {
        return (Layer.Arrows) plot.layers().stream()
                .filter(Layer.Arrows.class::isInstance)
                .findAny()
                .orElseThrow();
    }

    @Test
    void noiseIsNoField() {
        Experiment game = Experiment.of(Examples.get("rock-paper-scissors"));
        assertThat(arrows(plot(game, FigureChoice.DEFAULT)).x()).isEmpty();
        assertThat(arrows(plot(game, FigureChoice.DEFAULT.at(0))).x()).isNotEmpty();
    }

    @Test
    void aSimplexOfThreeIsAnEquilateralTriangle() {
        Layer.Area set = (Layer.Area) plot(Experiment.of(Examples.get("braess-after")), FigureChoice.DEFAULT)
                .layers()
                .get(0);
        assertThat(IntStream.range(0, set.x().length)
                        .mapToDouble(
                                i -> Math.hypot(set.x()[i] - set.x()[(i + 1) % 3], set.y()[i] - set.y()[(i + 1) % 3]))
                        .toArray())
                .containsExactly(new double[] {4000, 4000, 4000}, within(1e-9));
    }

    @Test
    void arrowsFollowTheZoom() {
        Experiment rotation =
                Experiment.of(Examples.get("rotation").with("problem.set", Document.EMPTY.with("type", "box")));
        FigureEdits wide = FigureEdits.NONE.withZoom(
                plot(rotation, FigureChoice.DEFAULT), Optional.of(new Zoom(new Span(-900, 900), new Span(-900, 900))));
        assertThat(Vectors.largest(arrows(plot(rotation, FigureChoice.DEFAULT.edited(wide)))
                        .x()))
                .isGreaterThan(900);
    }

    @Test
    void aPinnedRunHasItsPath() {
        Document disc = Examples.get("disc");
        Plot plot = plot(
                new Experiment(disc, List.of(Edits.withMethod(disc, "extragradient")), List.of(), Document.EMPTY),
                FigureChoice.DEFAULT);
        assertThat(plot.curves()).anyMatch(curve -> curve.name().equals("Extragradient") && curve.size() > 10);
    }

    @Test
    void theOpeningRunHasNoZeroToShow() {
        assertThat(Figures.solveAndDraw(Experiment.of(Examples.get(Examples.OPENING)), FigureChoice.DEFAULT)
                        .names())
                .doesNotContain("exactly 0");
    }
}
