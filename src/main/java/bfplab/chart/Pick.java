package bfplab.chart;

import bfplab.paint.Viewport;
import bfplab.plot.Layer;
import bfplab.plot.Plot;
import bfplab.problem.Numbers;
import java.util.Optional;

/**
 * The datum under the pointer.
 *
 * @param index of the point in its curve, or of the cell in its heat map
 */
public record Pick(Layer layer, int index, double x, double y) {
    private static final double REACH = 30;

    static Optional<Pick> at(Plot plot, Viewport view, double pixelX, double pixelY) {
        Pick nearest = null;
        double least = REACH;
        for (Layer layer : plot.layers()) {
            if (layer instanceof Layer.Cells cells) {
                return cells.cellAt(view.valueAtX(pixelX), view.valueAtY(pixelY)).stream()
                        .mapToObj(index -> new Pick(cells, index, view.valueAtX(pixelX), view.valueAtY(pixelY)))
                        .findAny();
            }
            if (layer instanceof Layer.Curve curve) {
                for (int i : view.drawn(curve, 1)) {
                    double distance = Math.hypot(view.toX(curve.x()[i]) - pixelX, view.toY(curve.y()[i]) - pixelY);
                    if (distance <= least) {
                        least = distance;
                        nearest = new Pick(curve, i, curve.x()[i], curve.y()[i]);
                    }
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    String describe(Plot plot) {
        String place = plot.x().label() + ": " + Numbers.rounded(x, 7);
        String value = plot.y().label() + ": " + Numbers.rounded(y, 6);
        return (layer.name().isEmpty() ? "" : layer.name() + "\n") + place + "\n" + value;
    }
}
