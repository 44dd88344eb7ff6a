package bfplab.plot.sweep;

import bfplab.experiment.sweep.Measure;
import bfplab.experiment.sweep.Sweep;
import bfplab.experiment.sweep.SweepCell;
import bfplab.plot.Ink;
import bfplab.plot.Layer;
import bfplab.plot.Pen;
import bfplab.plot.Plot;
import bfplab.plot.Scale;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.scenario.problems.Problems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
            return List.of(HeatMap.of(sweep, measure));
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
        return new Plot(title, SweepData.scale(sweep, 0), new Scale(label, Scale.Kind.LINEAR), layers);
    }

    /** The values of the swept settings in a run. */
    public static String settings(Sweep sweep, int index) {
        double[] values = sweep.values(index);
        return IntStream.range(0, values.length)
                .mapToObj(axis -> SweepData.name(sweep, axis) + " = " + Numbers.rounded(values[axis], 5))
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
        double[] converged = SweepData.values(sweep, measure, Layer.Cells.State.DONE);
        DoubleSummaryStatistics range =
                Arrays.stream(converged).filter(Double::isFinite).summaryStatistics();
        Scale.Kind kind = range.getMin() > 0 && range.getMax() > 30 * range.getMin()
                ? Scale.Kind.LOG
                : measure.needsMarket() ? Scale.Kind.LINEAR : Scale.Kind.WHOLE;
        Scale up = new Scale(measure.label(), kind);
        String title = SweepData.capitalised(measure.label());
        List<Layer> layers = new ArrayList<>(List.of(Layer.Curve.path(
                "",
                Pen.solid(Ink.BLUE).weighted(0.9),
                x.length <= 60 ? Layer.Mark.DOT : Layer.Mark.NONE,
                x,
                converged)));
        double[] unfinished = SweepData.values(sweep, measure, Layer.Cells.State.UNFINISHED);
        if (Arrays.stream(unfinished).anyMatch(Double::isFinite)) {
            layers.add(Layer.Curve.points(
                    "not converged", Pen.solid(Ink.VERMILION).weighted(1.2), Layer.Mark.RING, x, unfinished));
        }
        double floor =
                new Plot(title, SweepData.scale(sweep, 0), up, layers).ySpan().from();
        double[] refused = IntStream.range(0, x.length)
                .mapToDouble(i -> SweepData.state(sweep, i) == Layer.Cells.State.REFUSED ? floor : Double.NaN)
                .toArray();
        if (Arrays.stream(refused).anyMatch(Double::isFinite)) {
            layers.add(Layer.Curve.points("refused", Pen.solid(Ink.GREY).weighted(1.2), Layer.Mark.CROSS, x, refused));
        }
        return new Plot(title, SweepData.scale(sweep, 0), up, layers);
    }
}
