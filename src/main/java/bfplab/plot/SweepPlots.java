package bfplab.plot;

import bfplab.experiment.SweepAxis;
import bfplab.experiment.sweep.Measure;
import bfplab.experiment.sweep.Sweep;
import bfplab.experiment.sweep.SweepCell;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.scenario.Fields;
import bfplab.scenario.problems.Problems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sweep as curves over one setting, or as a heat map over two. */
public final class SweepPlots {
    private SweepPlots() {}

    public static void checkDrawable(Sweep sweep) {
        if (sweep.axes().size() > 2) {
            throw new InvalidInputException("", "A figure can show one or two settings. Write CSV for more.");
        }
    }

    /** On every layer, the index of a point or a cell is that of its run. */
    public static List<Plot> of(Sweep sweep, Measure measure) {
        checkDrawable(sweep);
        if (sweep.axes().size() == 2) {
            return List.of(heatMap(sweep, measure));
        }
        // A solver's setting moves the price only by rounding, which a chart would magnify into noise.
        boolean movesAnswer = sweep.axes().get(0).path().startsWith("problem.");
        boolean movesMarket = movesAnswer && Problems.isMarket(sweep.base());
        Stream<Plot> answers = Stream.of(
                        answer(sweep, "value", "Each variable", SweepCell::variables),
                        answer(sweep, "payoff", "Each payoff", SweepCell::payoffs))
                .filter(plot -> movesAnswer && !plot.layers().isEmpty());
        return movesMarket
                ? List.of(
                        curve(sweep, Measure.PRICE),
                        curve(sweep, Measure.TOTAL),
                        answer(sweep, "money", "Who gets what", SweepPlots::welfare),
                        curve(sweep, Measure.EVALUATIONS))
                : Stream.concat(
                                answers,
                                Stream.of(curve(sweep, Measure.EVALUATIONS), curve(sweep, Measure.OUTER_ITERATIONS)))
                        .toList();
    }

    private static Map<String, Double> welfare(SweepCell cell) {
        Map<String, Double> parts = new LinkedHashMap<>();
        Stream.of(
                        Double.isFinite(cell.get(Measure.CONSUMER_SURPLUS))
                                ? Measure.CONSUMER_SURPLUS
                                : Measure.SURPLUS_CHANGE,
                        Measure.PROFIT,
                        Measure.DEADWEIGHT_LOSS)
                .filter(measure -> cell.isConverged())
                .forEach(measure -> parts.put(measure.label(), cell.get(measure)));
        return parts;
    }

    private static Plot answer(Sweep sweep, String label, String title, Function<SweepCell, Map<String, Double>> part) {
        double[] x = IntStream.range(0, sweep.size())
                .mapToDouble(sweep.axes().get(0)::value)
                .toArray();
        List<Layer> layers = new ArrayList<>();
        for (String name : sweep.names(part)) {
            double[] y = IntStream.range(0, x.length)
                    .mapToDouble(i -> sweep.cell(i)
                            .filter(SweepCell::isConverged)
                            .map(cell -> part.apply(cell).get(name))
                            .orElse(Double.NaN))
                    .toArray();
            layers.add(Layer.Curve.path(
                    name, Pen.ofVariable(layers.size()), x.length <= 60 ? Layer.Mark.DOT : Layer.Mark.NONE, x, y));
        }
        return new Plot(title, scale(sweep, 0), new Scale(label, Scale.Kind.LINEAR), layers);
    }

    /** The values of the swept settings in a run. */
    public static String settings(Sweep sweep, int index) {
        double[] values = sweep.values(index);
        return IntStream.range(0, values.length)
                .mapToObj(axis -> name(sweep, axis) + " = " + Numbers.rounded(values[axis], 5))
                .collect(Collectors.joining(", "));
    }

    /** A run's settings and outcome, with the measure that the plot shows. */
    public static String describe(Sweep sweep, int index, Plot plot, Measure fallback) {
        Measure measure = Measure.ALL.stream()
                .filter(candidate -> candidate.label().equals(plot.y().label()))
                .findAny()
                .orElse(fallback);
        return settings(sweep, index) + "\n"
                + sweep.cell(index)
                        .map(cell -> cell.status().equals(SweepCell.REFUSED)
                                ? "refused: "
                                        + cell.message()
                                                .replaceFirst("^\\S+: ", "")
                                                .replace(". ", ".\n")
                                : cell.status() + ", " + measure.label() + " " + Numbers.rounded(cell.get(measure), 6))
                        .orElse("not run yet");
    }

    private static Plot curve(Sweep sweep, Measure measure) {
        double[] x = IntStream.range(0, sweep.size())
                .mapToDouble(sweep.axes().get(0)::value)
                .toArray();
        double[] converged = values(sweep, measure, Layer.Cells.State.DONE);
        DoubleSummaryStatistics range =
                Arrays.stream(converged).filter(Double::isFinite).summaryStatistics();
        Scale.Kind kind = range.getMin() > 0 && range.getMax() > 30 * range.getMin()
                ? Scale.Kind.LOG
                : measure.needsMarket() ? Scale.Kind.LINEAR : Scale.Kind.WHOLE;
        Scale up = new Scale(measure.label(), kind);
        String title = capitalised(measure.label());
        List<Layer> layers = new ArrayList<>(List.of(Layer.Curve.path(
                "",
                Pen.solid(Ink.BLUE).weighted(0.9),
                x.length <= 60 ? Layer.Mark.DOT : Layer.Mark.NONE,
                x,
                converged)));
        double[] unfinished = values(sweep, measure, Layer.Cells.State.UNFINISHED);
        if (Arrays.stream(unfinished).anyMatch(Double::isFinite)) {
            layers.add(Layer.Curve.points(
                    "not converged", Pen.solid(Ink.VERMILION).weighted(1.2), Layer.Mark.RING, x, unfinished));
        }
        double floor = new Plot(title, scale(sweep, 0), up, layers).ySpan().from();
        double[] refused = IntStream.range(0, x.length)
                .mapToDouble(i -> state(sweep, i) == Layer.Cells.State.REFUSED ? floor : Double.NaN)
                .toArray();
        if (Arrays.stream(refused).anyMatch(Double::isFinite)) {
            layers.add(Layer.Curve.points("refused", Pen.solid(Ink.GREY).weighted(1.2), Layer.Mark.CROSS, x, refused));
        }
        return new Plot(title, scale(sweep, 0), up, layers);
    }

    private static Plot heatMap(Sweep sweep, Measure measure) {
        double[] values = values(sweep, measure, Layer.Cells.State.DONE);
        Scale colours = new Scale(measure.label(), measure.needsMarket() ? Scale.Kind.LINEAR : Scale.Kind.LOG);
        Extent extent = new Extent(colours);
        extent.add(values, 0, values.length);
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Cells(
                colours.showing(extent.span(0)),
                edges(sweep.axes().get(0)),
                edges(sweep.axes().get(1)),
                values,
                IntStream.range(0, values.length).mapToObj(i -> state(sweep, i)).toList())));
        Set<Layer.Cells.State> states =
                IntStream.range(0, values.length).mapToObj(i -> state(sweep, i)).collect(Collectors.toSet());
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
                layers.add(Layer.Curve.path(
                        "δₖ = 1", Pen.solid(Ink.VERMILION).weighted(1.4), Layer.Mark.NONE, points.x(), points.y()));
            }
        }
        return new Plot(
                capitalised(measure.label()) + " over " + name(sweep, 0) + " and " + name(sweep, 1),
                scale(sweep, 0),
                scale(sweep, 1),
                layers);
    }

    private static double[] values(Sweep sweep, Measure measure, Layer.Cells.State wanted) {
        return IntStream.range(0, sweep.size())
                .mapToDouble(i ->
                        state(sweep, i) == wanted ? sweep.cell(i).orElseThrow().get(measure) : Double.NaN)
                .toArray();
    }

    private static Layer.Cells.State state(Sweep sweep, int index) {
        return sweep.cell(index)
                .map(cell -> cell.isConverged()
                        ? Layer.Cells.State.DONE
                        : cell.status().equals(SweepCell.REFUSED)
                                ? Layer.Cells.State.REFUSED
                                : Layer.Cells.State.UNFINISHED)
                .orElse(Layer.Cells.State.PENDING);
    }

    private static String capitalised(String label) {
        return label.substring(0, 1).toUpperCase(Locale.ROOT) + label.substring(1);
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

    private static String name(Sweep sweep, int axis) {
        return Fields.symbol(sweep.axes().get(axis).path(), sweep.base());
    }

    private static Scale scale(Sweep sweep, int index) {
        SweepAxis axis = sweep.axes().get(index);
        return new Scale(
                name(sweep, index),
                axis.logarithmic()
                        ? Scale.Kind.LOG
                        : Fields.isWhole(axis.path()) ? Scale.Kind.WHOLE : Scale.Kind.LINEAR);
    }
}
