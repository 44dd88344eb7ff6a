package bfplab.paint;

import bfplab.plot.Layer;
import bfplab.plot.Plot;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds where inside a plot its legend covers nothing. */
final class FreePlace {
    /** Shares of the way across and down, in order of preference. */
    private static final double[][] PLACES = {
        {1, 0},
        {0, 0},
        {1, 1},
        {0, 1},
        {0.5, 0},
        {1, 0.5},
        {0, 0.5},
        {1, 0.25},
        {1, 0.75},
        {0, 0.75},
        {0.5, 1},
        {0.5, 0.5}
    };

    private FreePlace() {}

    static Optional<LegendLayout> of(LegendLayout.Items items, Plot plot, Axes axes) {
        double margin = 0.45 * items.appearance().fontSize();
        Frame frame = axes.frame();
        List<Line2D> segments = segments(plot, axes.view());
        return IntStream.rangeClosed(1, 4)
                .mapToObj(columns -> items.inColumns(columns, frame.width() - 2 * margin))
                .filter(key -> key.frame().width() <= frame.width() - 2 * margin
                        && key.frame().height() <= 0.6 * frame.height())
                .flatMap(key -> Arrays.stream(PLACES).map(place -> key.inside(frame, place[0], place[1], margin)))
                .filter(key -> segments.stream()
                        .noneMatch(segment -> segment.intersects(
                                key.frame().x() - frame.x() - margin / 2,
                                key.frame().y() - frame.y() - margin / 2,
                                key.frame().width() + margin,
                                key.frame().height() + margin)))
                .findFirst();
    }

    /** The plot's curves and guides as straight pieces, in pixels. */
    static List<Line2D> segments(Plot plot, Viewport view) {
        List<Line2D> segments = new ArrayList<>();
        for (Layer layer : plot.layers()) {
            if (layer instanceof Layer.Curve curve) {
                int[] drawn = view.drawn(curve, view.width() / 200);
                for (int i = 0; i < drawn.length; i++) {
                    int to = drawn[curve.join() == Layer.Join.NONE ? i : Math.min(i + 1, drawn.length - 1)];
                    segments.add(segment(view, curve.x()[drawn[i]], curve.y()[drawn[i]], curve.x()[to], curve.y()[to]));
                }
            } else if (layer instanceof Layer.Band band) {
                Arrays.stream(view.thinned(band.x(), band.high(), band.shown(), view.width() / 200))
                        .forEach(i ->
                                segments.add(segment(view, band.x()[i], band.low()[i], band.x()[i], band.high()[i])));
            } else if (layer instanceof Layer.Level level && level.pen().weight() > 0) {
                segments.add(segment(
                        view, view.xSpan().from(), level.y(), view.xSpan().to(), level.y()));
            }
        }
        segments.removeIf(
                segment -> Double.isNaN(segment.getX1() + segment.getY1() + segment.getX2() + segment.getY2()));
        return segments;
    }

    private static Line2D segment(Viewport view, double fromX, double fromY, double toX, double toY) {
        return new Line2D.Double(view.toX(fromX), view.toY(fromY), view.toX(toX), view.toY(toY));
    }
}
