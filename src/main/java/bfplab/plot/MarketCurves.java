package bfplab.plot;

import bfplab.market.Market;
import bfplab.problem.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Best responses and iso-profit curves of two firms, while all others keep their outputs. */
final class MarketCurves {
    private static final int RESPONSE_POINTS = 240;
    private static final int GRID_POINTS = 120;
    /** Levels of profit as shares of a firm's present profit, which is the first. */
    private static final double[] LEVELS = {1, 0.6, 0.8, 1.2, 1.4};

    private final Market market;
    private final double[] point;
    private final int[] firms;
    private final Span[] frames;
    private final double rest;

    MarketCurves(Market market, double[] point, GeometryOptions options, Span xFrame, Span yFrame) {
        this.market = market;
        this.point = point;
        firms = new int[] {options.across(), options.up()};
        frames = new Span[] {xFrame, yFrame};
        rest = point.length == 2 ? 0 : Math.max(0, Vectors.sum(point) - point[firms[0]] - point[firms[1]]);
    }

    List<Layer> bestResponses() {
        return IntStream.of(0, 1)
                .<Layer>mapToObj(axis -> {
                    double[] rival = outputs(1 - axis, RESPONSE_POINTS);
                    double[] own = Arrays.stream(rival)
                            .map(output -> market.bestResponse(firms[axis], rest + output))
                            .toArray();
                    return Layer.Curve.path(
                            "best response of " + market.firms().label(firms[axis]),
                            Pen.ofVariable(firms[axis]),
                            Layer.Mark.NONE,
                            axis == 0 ? own : rival,
                            axis == 0 ? rival : own);
                })
                .toList();
    }

    List<Layer> isoProfits() {
        double[] x = outputs(0, GRID_POINTS);
        double[] y = outputs(1, GRID_POINTS);
        return IntStream.of(0, 1)
                .<Layer>mapToObj(axis -> {
                    double[] profits = new double[x.length * y.length];
                    Arrays.setAll(
                            profits,
                            i -> axis == 0
                                    ? profit(0, x[i % x.length], y[i / x.length])
                                    : profit(1, y[i / x.length], x[i % x.length]));
                    double present = profit(axis, point[firms[axis]], point[firms[1 - axis]]);
                    Polyline lines = new Polyline();
                    Arrays.stream(LEVELS).forEach(level -> Contours.trace(x, y, profits, level * present, lines));
                    Polyline.Points points = lines.build();
                    return Layer.Curve.path(
                            "equal profit of " + market.firms().label(firms[axis]),
                            Pen.solid(Ink.series(firms[axis])).weighted(0.4),
                            Layer.Mark.NONE,
                            points.x(),
                            points.y());
                })
                .toList();
    }

    private double profit(int axis, double own, double rival) {
        return market.profit(firms[axis], own, rest + rival);
    }

    private double[] outputs(int axis, int count) {
        double from = Math.max(frames[axis].from(), market.set().lower(firms[axis]));
        double to = Math.min(frames[axis].to(), market.set().upper(firms[axis]));
        return IntStream.range(0, count)
                .mapToDouble(i -> from + (to - from) * i / (count - 1))
                .toArray();
    }
}
