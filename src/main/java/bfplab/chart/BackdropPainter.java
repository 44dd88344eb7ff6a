package bfplab.chart;

import bfplab.experiment.trace.Rows;
import bfplab.plot.Ink;
import bfplab.plot.Layer;
import bfplab.plot.Polyline;
import java.util.Arrays;
import java.util.List;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.TextAlignment;

/** Draws the grid and every layer that lies behind the curves. */
final class BackdropPainter {
    private static final double CLOSEST_RULES = 6;

    private final GraphicsContext graphics;
    private final Viewport view;
    private final Look look;
    private final Brush brush;

    BackdropPainter(GraphicsContext graphics, Viewport view, Look look) {
        this.graphics = graphics;
        this.view = view;
        this.look = look;
        this.brush = new Brush(graphics, look);
    }

    void paint(List<Layer> layers, double[] xTicks, double[] yTicks) {
        graphics.setFill(look.tint(Ink.GREY, 0.16));
        if (layers.stream().noneMatch(Layer.Rules.class::isInstance)) {
            Arrays.stream(xTicks).forEach(this::vertical);
        }
        for (double tick : yTicks) {
            graphics.fillRect(0, Math.rint(view.toY(tick)), view.width(), hairline());
        }
        layers.forEach(this::paint);
    }

    private void paint(Layer layer) {
        brush.use(layer.pen());
        if (layer instanceof Layer.Level level && level.pen().weight() > 0) {
            graphics.strokeLine(0, view.toY(level.y()), view.width(), view.toY(level.y()));
        } else if (layer instanceof Layer.Rules rules) {
            rules(rules);
        } else if (layer instanceof Layer.Band band) {
            band(band);
        } else if (layer instanceof Layer.Area area) {
            double[] x = Arrays.stream(area.x()).map(view::toX).toArray();
            double[] y = Arrays.stream(area.y()).map(view::toY).toArray();
            brush.useTint(area.pen());
            graphics.fillPolygon(x, y, x.length);
            graphics.setLineWidth(look.lineWidth(area.pen().weighted(0.7)));
            graphics.strokePolygon(x, y, x.length);
        } else if (layer instanceof Layer.Tag tag) {
            double gap = 7 * look.scale();
            brush.mark(Layer.Mark.RING, tag.pen().weighted(1.6), view.toX(tag.x()), view.toY(tag.y()));
            graphics.setFont(Font.font(null, FontWeight.BOLD, 1.1 * look.fontSize()));
            graphics.setTextAlign(tag.corner() % 2 == 0 ? TextAlignment.LEFT : TextAlignment.RIGHT);
            graphics.fillText(
                    tag.text(),
                    view.toX(tag.x()) + (tag.corner() % 2 == 0 ? gap : -gap),
                    view.toY(tag.y()) + (tag.corner() % 4 < 2 ? -gap : 2 * gap));
        } else if (layer instanceof Layer.Arrows arrows) {
            arrows(arrows);
        } else if (layer instanceof Layer.Cells cells) {
            new CellPainter(graphics, look).paint(cells, view);
        }
    }

    private double hairline() {
        return Math.max(1, Math.round(0.8 * look.scale()));
    }

    private void vertical(double value) {
        graphics.fillRect(Math.rint(view.toX(value)), 0, hairline(), view.height());
    }

    private void rules(Layer.Rules rules) {
        int from = Rows.countUpTo(rules.x(), rules.shown(), view.xSpan().from());
        int to = Rows.countUpTo(rules.x(), rules.shown(), view.xSpan().to());
        if ((to - from) * CLOSEST_RULES * look.scale() <= view.width()) {
            graphics.setFill(look.tint(rules.pen().ink(), 0.6));
            Arrays.stream(rules.x(), from, to).forEach(this::vertical);
        }
    }

    private void band(Layer.Band band) {
        Polyline outline = new Polyline();
        int[] upper = view.thinned(band.x(), band.high(), band.shown(), 4 * look.scale());
        int[] lower = view.thinned(band.x(), band.low(), band.shown(), 4 * look.scale());
        for (int i = 0; i < upper.length + lower.length; i++) {
            int index = i < upper.length ? upper[i] : lower[upper.length + lower.length - 1 - i];
            double x = view.toX(band.x()[index]);
            if (!Double.isNaN(x)) {
                outline.add(x, view.toY((i < upper.length ? band.high() : band.low())[index]));
            }
        }
        Polyline.Points points = outline.build();
        brush.useTint(band.pen());
        graphics.fillPolygon(points.x(), points.y(), points.size());
    }

    private void arrows(Layer.Arrows arrows) {
        Color faint = look.tint(arrows.pen().ink(), 0.6);
        graphics.setStroke(faint);
        graphics.setFill(faint);
        for (int i = 0; i < arrows.x().length; i++) {
            if (view.xSpan().contains(arrows.x()[i]) && view.ySpan().contains(arrows.y()[i])) {
                double x = view.toX(arrows.x()[i]);
                double y = view.toY(arrows.y()[i]);
                brush.arrow(
                        x,
                        y,
                        view.toX(arrows.x()[i] + arrows.dx()[i]) - x,
                        view.toY(arrows.y()[i] + arrows.dy()[i]) - y);
            }
        }
    }
}
