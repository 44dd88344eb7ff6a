package bfplab.chart;

import bfplab.plot.Ink;
import bfplab.plot.Layer;
import bfplab.plot.Pen;
import bfplab.plot.Plot;
import bfplab.plot.Scale;
import bfplab.plot.Span;
import bfplab.plot.Ticks;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;

/** A plot's key. It is rebuilt only when its entries change, so that it never flickers. */
final class Legend extends FlowPane {
    private List<?> shown = List.of();

    void show(Plot plot, Look look) {
        List<Layer> layers = plot.legend();
        boolean hasZero = plot.y().isLog() && plot.layers().stream().anyMatch(Legend::hasZero);
        List<?> identity =
                List.of(look, hasZero, layers.stream().map(Legend::identity).toList());
        if (identity.equals(shown)) {
            return;
        }
        shown = identity;
        setHgap(10 * look.scale());
        setVgap(look.scale());
        getChildren().clear();
        for (Layer layer : layers) {
            if (layer instanceof Layer.Cells cells) {
                addColourBar(cells, look);
            } else {
                add(layer.name(), look, 22, brush -> drawSample(layer, brush));
            }
        }
        if (hasZero) {
            add("exactly 0", look, 10, brush -> {
                brush.use(Pen.solid(Ink.GREY));
                brush.markZero(5 * look.scale(), 11 * look.scale());
            });
        }
    }

    private static boolean hasZero(Layer layer) {
        return layer instanceof Layer.Curve curve
                && curve.join() == Layer.Join.SERIES
                && Arrays.stream(curve.y(), 0, curve.size()).anyMatch(value -> value == 0);
    }

    private static Object identity(Layer layer) {
        return layer instanceof Layer.Cells cells
                ? cells.colours()
                : List.of(layer.name(), layer.pen(), layer.getClass());
    }

    private void add(String name, Look look, double width, Consumer<Brush> painter) {
        Canvas sample = new Canvas(Math.ceil(width * look.scale()), Math.ceil(14 * look.scale()));
        painter.accept(new Brush(sample.getGraphicsContext2D(), look));
        Label entry = new Label(name, sample);
        entry.setMnemonicParsing(false);
        entry.setStyle(look.textStyle(0.92, Ink.TEXT) + "-fx-graphic-text-gap:" + Math.round(4 * look.scale()));
        getChildren().add(entry);
    }

    private static void drawSample(Layer layer, Brush brush) {
        GraphicsContext graphics = brush.graphics();
        double width = graphics.getCanvas().getWidth();
        double height = graphics.getCanvas().getHeight();
        brush.use(layer.pen());
        if (layer instanceof Layer.Band || layer instanceof Layer.Area) {
            brush.useTint(layer.pen().weighted(1.4 * layer.pen().weight()));
            graphics.fillRect(0, height / 8, width, 3 * height / 4);
        } else if (layer instanceof Layer.Rules) {
            graphics.strokeLine(width / 2, 0, width / 2, height);
        } else if (layer instanceof Layer.Arrows) {
            brush.arrow(width / 2, height / 2, 0.8 * width, 0);
        } else if (!(layer instanceof Layer.Curve curve && curve.join() == Layer.Join.NONE)) {
            graphics.strokeLine(0, height / 2, width, height / 2);
        }
        if (layer instanceof Layer.Curve curve) {
            brush.mark(
                    curve.mark(), curve.pen().weighted(Math.min(1.3, curve.pen().weight())), width / 2, height / 2);
        }
    }

    private void addColourBar(Layer.Cells cells, Look look) {
        Scale scale = cells.colours();
        Span range = scale.fixed().orElseThrow();
        double unit = look.scale();
        double margin = 20 * unit;
        double length = 200 * unit;
        Canvas bar = new Canvas(length + 2 * margin, 28 * unit);
        GraphicsContext graphics = bar.getGraphicsContext2D();
        for (int x = 0; x < length; x++) {
            graphics.setFill(CellPainter.colourAt(x / length));
            graphics.fillRect(Math.floor(margin) + x, 0, 1, 11 * unit);
        }
        graphics.setFill(look.colour(Ink.TEXT));
        graphics.setFont(Font.font(0.85 * look.fontSize()));
        graphics.setTextAlign(TextAlignment.CENTER);
        double[] ticks = Ticks.values(scale.kind(), range, 4);
        for (double tick : ticks) {
            double x = Math.round(margin + length * scale.shareOf(range, tick));
            graphics.fillRect(x, 11 * unit, unit, 3 * unit);
            graphics.fillText(Ticks.label(scale.kind(), tick, ticks), x, 25 * unit);
        }
        Label entry = new Label(cells.name(), bar);
        entry.setContentDisplay(ContentDisplay.RIGHT);
        entry.setStyle(look.textStyle(0.92, Ink.TEXT));
        getChildren().add(entry);
        Map.of("not converged", Layer.Cells.State.UNFINISHED, "refused", Layer.Cells.State.REFUSED).entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(state -> add(
                        state.getKey(),
                        look,
                        14,
                        brush -> new CellPainter(brush.graphics(), look)
                                .cell(state.getValue(), 0, 0, 0, 14 * unit, 14 * unit)));
    }
}
