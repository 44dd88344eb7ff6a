package bfplab.figure.sweep;

import bfplab.experiment.SweepAxis;
import bfplab.experiment.sweep.Sweep;
import bfplab.plot.Contours;
import bfplab.plot.Extent;
import bfplab.plot.Ink;
import bfplab.plot.Layer;
import bfplab.plot.Pen;
import bfplab.plot.Plot;
import bfplab.plot.Polyline;
import bfplab.plot.Scale;
import bfplab.scenario.views.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A sweep over two settings, with the line on which δₖ reaches 1. */
final class HeatMap {
    private HeatMap() {}

    static Plot of(Sweep sweep, Measure measure) {
        double[] values = SweepData.values(sweep, measure, Layer.Cells.State.DONE);
        Scale colours =
                new Scale(measure.label(), measure.group() != Measure.Group.RUN ? Scale.Kind.LINEAR : Scale.Kind.LOG);

        List<Layer.Cells.State> states = IntStream.range(0, values.length)
                .mapToObj(i -> SweepData.state(sweep, i))
                .toList();
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Cells(
                colours.showing(Extent.of(colours, values)),
                edges(sweep.axes().get(0)),
                edges(sweep.axes().get(1)),
                values,
                states)));
        if (states.contains(Layer.Cells.State.UNFINISHED)) {
            layers.add(Layer.Curve.mark("not converged", Pen.solid(Ink.WINE), Layer.Mark.RING));
        }
        if (states.contains(Layer.Cells.State.REFUSED)) {
            layers.add(Layer.Curve.mark("refused", Pen.solid(Ink.GREY), Layer.Mark.CROSS));
        }
        double[] contractions = sweep.contractions();
        if (contractions.length > 0) {
            Polyline boundary = new Polyline();
            Contours.trace(samples(sweep.axes().get(0)), samples(sweep.axes().get(1)), contractions, 1, boundary);
            Polyline.Points points = boundary.build();
            if (points.size() > 0) {
                layers.add(Layer.Curve.path("δₖ = 1", Pen.solid(Ink.VERMILION).weighted(1.4), points));
            }
        }
        return new Plot(
                SweepData.capitalised(measure.label()) + " over " + SweepData.name(sweep, 0) + " and "
                        + SweepData.name(sweep, 1),
                SweepData.scale(sweep, 0),
                SweepData.scale(sweep, 1),
                layers);
    }

    private static double[] edges(SweepAxis axis) {
        return IntStream.rangeClosed(0, axis.count())
                .mapToDouble(i -> axis.across((double) i / axis.count()))
                .toArray();
    }

    private static double[] samples(SweepAxis axis) {
        return IntStream.range(0, Sweep.CONTRACTION_SAMPLES)
                .mapToDouble(i -> axis.across(i / (Sweep.CONTRACTION_SAMPLES - 1.0)))
                .toArray();
    }
}
