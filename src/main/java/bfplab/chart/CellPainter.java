package bfplab.chart;

import bfplab.plot.Ink;
import bfplab.plot.Layer;
import bfplab.plot.Pen;
import bfplab.plot.Span;
import io.fair_acc.chartfx.renderer.spi.utils.ColorGradient;
import java.util.Arrays;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;

/** Draws a heat map. ChartFX's own puts cells off centre, and shows a missing value as the least one. */
record CellPainter(GraphicsContext graphics, Look look) {
    private static final double SMALLEST_MARKED = 7;

    static Color colourAt(double share) {
        return ColorGradient.VIRIDIS.getColor(Math.max(0.001, Math.min(0.999, share)));
    }

    void paint(Layer.Cells cells, Viewport view) {
        double[] xEdges = Arrays.stream(cells.xEdges())
                .map(edge -> Math.rint(view.toX(edge)))
                .toArray();
        double[] yEdges = Arrays.stream(cells.yEdges())
                .map(edge -> Math.rint(view.toY(edge)))
                .toArray();
        int columns = xEdges.length - 1;
        Span range = cells.colours().fixed().orElseThrow();
        for (int i = 0; i < cells.values().length; i++) {
            int column = i % columns;
            int row = i / columns;
            double width = Math.abs(xEdges[column + 1] - xEdges[column]);
            double height = Math.abs(yEdges[row + 1] - yEdges[row]);
            if (width > 0 && height > 0) {
                double share = cells.colours().shareOf(range, cells.values()[i]);
                cell(
                        cells.states().get(i),
                        share,
                        Math.min(xEdges[column], xEdges[column + 1]),
                        Math.min(yEdges[row], yEdges[row + 1]),
                        width,
                        height);
            }
        }
    }

    void cell(Layer.Cells.State state, double share, double x, double y, double width, double height) {
        if (state == Layer.Cells.State.PENDING) {
            return;
        }
        boolean refused = state == Layer.Cells.State.REFUSED;
        graphics.setFill(
                state == Layer.Cells.State.DONE
                        ? colourAt(Double.isNaN(share) ? 0 : share)
                        : refused ? Color.gray(look.dark() ? 0.25 : 0.88) : Color.web("#f4b6a6"));
        graphics.fillRect(x, y, width, height);
        if (state != Layer.Cells.State.DONE && Math.min(width, height) >= SMALLEST_MARKED * look.scale()) {
            Pen pen = Pen.solid(Ink.GREY).weighted(0.8);
            Brush brush = new Brush(graphics, look);
            graphics.setStroke(refused ? Color.gray(0.6) : Color.web("#8a2a12"));
            brush.mark(refused ? Layer.Mark.CROSS : Layer.Mark.RING, pen, x + width / 2, y + height / 2);
        }
    }
}
