package bfplab.chart;

import bfplab.plot.Layer;
import bfplab.plot.Pen;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;

/** Strokes and marks in a pen's style, on a plot or in its legend. */
record Brush(GraphicsContext graphics, Look look) {
    void use(Pen pen) {
        double width = look.lineWidth(pen);
        double unit = Math.max(width, 1.4 * look.scale());
        graphics.setStroke(look.colour(pen.ink()));
        graphics.setFill(look.colour(pen.ink()));
        graphics.setLineWidth(width);
        graphics.setLineDashes(
                Arrays.stream(pen.dash().pattern()).map(length -> length * unit).toArray());
        graphics.setLineCap(StrokeLineCap.BUTT);
        graphics.setLineJoin(StrokeLineJoin.BEVEL);
    }

    /** The fill of a band or an area. */
    void useTint(Pen pen) {
        graphics.setFill(look.tint(pen.ink(), (look.dark() ? 0.3 : 0.24) * pen.weight()));
    }

    void mark(Layer.Mark mark, Pen pen, double x, double y) {
        double radius = 1.5 * look.lineWidth(pen);
        graphics.setLineDashes();
        graphics.setLineWidth(0.8 * look.lineWidth(pen.weighted(1)));
        switch (mark) {
            case NONE -> {}
            case DOT -> graphics.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
            case RING -> graphics.strokeOval(x - radius, y - radius, 2 * radius, 2 * radius);
            case CROSS -> {
                graphics.strokeLine(x - radius, y - radius, x + radius, y + radius);
                graphics.strokeLine(x - radius, y + radius, x + radius, y - radius);
            }
            case STAR -> graphics.fillPolygon(starPoints(x, radius, Math::sin), starPoints(y, -radius, Math::cos), 10);
        }
    }

    /** A triangle that points below the axis, where an exact zero would be. */
    void markZero(double x, double floor) {
        double size = 4 * look.scale();
        graphics.fillPolygon(
                new double[] {x - size, x + size, x}, new double[] {floor - 2 * size, floor - 2 * size, floor}, 3);
    }

    void arrow(double x, double y, double dx, double dy) {
        double length = Math.hypot(dx, dy);
        double head = Math.min(0.6, 5 * look.scale() / length);
        double tipX = x + dx / 2;
        double tipY = y + dy / 2;
        graphics.strokeLine(x - dx / 2, y - dy / 2, tipX - head * dx, tipY - head * dy);
        graphics.fillPolygon(
                new double[] {tipX, tipX - head * (dx + 0.45 * dy), tipX - head * (dx - 0.45 * dy)},
                new double[] {tipY, tipY - head * (dy - 0.45 * dx), tipY - head * (dy + 0.45 * dx)},
                3);
    }

    private static double[] starPoints(double centre, double radius, DoubleUnaryOperator projection) {
        return IntStream.range(0, 10)
                .mapToDouble(
                        i -> centre + radius * (i % 2 == 0 ? 1.5 : 0.65) * projection.applyAsDouble(i * Math.PI / 5))
                .toArray();
    }
}
