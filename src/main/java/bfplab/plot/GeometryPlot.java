package bfplab.plot;

import bfplab.experiment.Statistics;
import bfplab.experiment.trace.Column;
import bfplab.experiment.trace.Moment;
import bfplab.experiment.trace.Replay;
import bfplab.experiment.trace.Rows;
import bfplab.experiment.trace.Run;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.problem.SimplexProduct;
import bfplab.problem.VariationalInequality;
import bfplab.problem.Vectors;
import bfplab.solver.run.Wording;
import bfplab.solver.run.Workings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A run in the plane of two variables, at one moment. It evaluates F many times, so it belongs off the FX thread. */
public final class GeometryPlot {
    /** The layer whose point can be dragged. */
    public static final String START = "start";

    private static final int LONGEST_PATH = 3000;
    private static final int ARROWS_A_SIDE = 13;
    /** How much wider than the subject the surroundings are drawn, since a window can have any shape. */
    private static final double SURROUNDINGS = 2.8;

    private final Run run;
    private final Moment moment;
    private final GeometryOptions options;
    private final Slice slice;
    private final List<Layer> layers = new ArrayList<>();

    private GeometryPlot(Run run, Moment moment, GeometryOptions options) {
        this.run = run;
        this.moment = moment;
        this.options = options;
        this.slice = new Slice(run.scenario().problem(), moment.point(), options);
    }

    /** Empty if the run has not begun, or on an interrupt. */
    public static Optional<Plot> of(Run run, long position, GeometryOptions wanted) {
        int dimension = run.scenario().problem().dimension();
        if (dimension < 2) {
            throw new InvalidInputException("", "The geometry needs two variables or more. This problem has one.");
        }
        GeometryOptions options = wanted.fitting(dimension);
        return Replay.at(run, position, options.across(), options.up())
                .map(moment -> new GeometryPlot(run, moment, options).build());
    }

    /** The feasible point nearest to the run's start with two of its coordinates moved. */
    public static double[] startAt(Run run, GeometryOptions options, double x, double y) {
        VariationalInequality problem = run.scenario().problem();
        double[] start = run.trace().checkpoints().until(0).get(0).x();
        double[] moved = new Slice(problem, start, options.fitting(problem.dimension()))
                .lift(Numbers.round(x, 4), Numbers.round(y, 4));
        problem.set().project(moved, moved);
        return moved;
    }

    private Plot build() {
        List<double[]> path = path();
        Optional<double[]> solution = run.solution().map(this::inPlane);
        Framing subject = options.closeUp()
                ? Framing.ofIteration(inPlane(moment.anchor()), moment.trail())
                : Framing.ofRun(
                        path,
                        solution,
                        slice,
                        run.result().filter(result -> !result.isConverged()).isPresent());
        double side = subject.side();
        Span xFrame = Span.around(subject.x().middle(), SURROUNDINGS * side / 2);
        Span yFrame = Span.around(subject.y().middle(), SURROUNDINGS * side / 2);
        area(
                "feasible set",
                Pen.solid(Ink.GREY).weighted(0.3),
                slice.outline(Span.around(xFrame.middle(), 50 * side), Span.around(yFrame.middle(), 50 * side)));
        addField(xFrame, yFrame, side / ARROWS_A_SIDE);
        run.scenario()
                .model()
                .duel(moment.point(), options.across(), options.up())
                .ifPresent(duel -> {
                    ResponseCurves curves =
                            new ResponseCurves(run.scenario().model(), duel, moment.point(), options, xFrame, yFrame);
                    layers.addAll(options.isoProfit() ? curves.isoProfits() : List.of());
                    layers.addAll(curves.bestResponses());
                });
        addPath(path);
        addInnerSteps();
        moment.workings().filter(any -> moment.step().isPresent()).ifPresent(this::addNamedPoints);
        solution.ifPresent(point ->
                points("solution", Pen.solid(Ink.AMBER).weighted(2), Layer.Join.NONE, Layer.Mark.STAR, List.of(point)));
        points(START, Pen.solid(Ink.TEXT).weighted(2), Layer.Join.NONE, Layer.Mark.RING, path.subList(0, 1));
        return new Plot(title(), scale(options.across(), subject.x()), scale(options.up(), subject.y()), layers, true);
    }

    private String title() {
        int others = run.scenario().problem().dimension() - 2;
        String place = " at k = " + Numbers.count(moment.outer()) + ", j = " + Numbers.count(moment.made());
        if (others == 0) {
            return "Geometry" + place;
        }
        return "A slice" + place + ": "
                + (run.scenario().problem().set() instanceof SimplexProduct
                        ? "the rest of each simplex gives way"
                        : others == 1
                                ? "the other variable is held"
                                : "the other " + Numbers.count(others) + " variables are held");
    }

    private Scale scale(int variable, Span span) {
        return new Scale(
                        (run.scenario().market().isPresent() ? "output of " : "")
                                + run.scenario().variableName(variable),
                        Scale.Kind.LINEAR)
                .showing(span);
    }

    private double[] inPlane(double[] point) {
        return new double[] {point[options.across()], point[options.up()]};
    }

    /** The whole run's outer iterates, each as {x, y, position}. */
    private List<double[]> path() {
        if (Math.max(options.across(), options.up()) >= run.trace().profile().shown()) {
            return run.trace().checkpoints().until(Long.MAX_VALUE).stream()
                    .map(kept ->
                            new double[] {kept.x()[options.across()], kept.x()[options.up()], (double) kept.position()})
                    .toList();
        }
        Rows rows = run.trace().outer();
        int reached = rows.until(Column.POSITION, (double) moment.position()).size();
        int stride = 1 + rows.size() / LONGEST_PATH;
        return IntStream.range(0, rows.size())
                .filter(row -> row % stride == 0 || row < 200 || Math.abs(row - reached) < 50)
                .mapToObj(row -> Stream.of(
                                Column.profile(options.across()), Column.profile(options.up()), Column.POSITION)
                        .mapToDouble(column -> rows.get(column, row))
                        .toArray())
                .toList();
    }

    /** Lengths go with the square root of ‖F‖, so that weak arrows still show their direction. */
    private void addField(Span xFrame, Span yFrame, double fineSpacing) {
        double spacing = run.scenario().problem().dimension() > 20_000 ? 2 * fineSpacing : fineSpacing;
        List<double[]> arrows = new ArrayList<>();
        int count = (int) (xFrame.length() / spacing);
        OptionalDouble segment = slice.segmentTotal();
        for (int i = 0;
                i < (segment.isPresent() ? count : count * count)
                        && !Thread.currentThread().isInterrupted();
                i++) {
            double x = (Math.floor(xFrame.from() / spacing) + i % count + 0.5) * spacing;
            double y = segment.isPresent()
                    ? segment.getAsDouble() - x
                    : (Math.floor(yFrame.from() / spacing) + Math.floorDiv(i, count) + 0.5) * spacing;
            slice.field(x, y)
                    .filter(arrow -> Vectors.norm(arrow) > 0)
                    .ifPresent(arrow -> arrows.add(new double[] {x, y, arrow[0], arrow[1], Vectors.norm(arrow)}));
        }
        if (!arrows.isEmpty()) {
            double typical = Statistics.median(column(arrows, 4));
            for (double[] arrow : arrows) {
                double stretch = 0.7 * spacing * Math.max(0.3, Math.min(1, Math.sqrt(arrow[4] / typical))) / arrow[4];
                arrow[2] *= stretch;
                arrow[3] *= stretch;
            }
            layers.add(new Layer.Arrows(
                    "−F",
                    Pen.solid(Ink.GREY).weighted(0.5),
                    column(arrows, 0),
                    column(arrows, 1),
                    column(arrows, 2),
                    column(arrows, 3)));
        }
    }

    private void addPath(List<double[]> path) {
        List<double[]> travelled = new ArrayList<>(
                path.stream().filter(point -> point[2] < moment.firstPosition()).toList());
        travelled.add(inPlane(moment.anchor()));
        if (moment.completesOuter()) {
            travelled.add(inPlane(moment.point()));
        }
        points("outer path xᵏ", Pen.solid(Ink.TEXT).weighted(0.8), Layer.Join.PATH, Layer.Mark.DOT, travelled);
    }

    /** Each layer is there even while it is empty, so that the legend holds still from step to step. */
    private void addInnerSteps() {
        Optional<Wording.Trap> trap =
                run.scenario().solver().explain(moment.facts()).trap();
        List<double[]> steps = new ArrayList<>();
        List<double[]> disc = new ArrayList<>();
        List<double[]> projection = new ArrayList<>();
        moment.step().ifPresent(step -> {
            double[] to = inPlane(step.to());
            trap.ifPresent(proven -> disc.addAll(Slice.circle(to[0], to[1], proven.radius())));
            steps.add(inPlane(moment.anchor()));
            moment.trail().stream()
                    .limit(moment.made() - 1)
                    .forEach(point -> steps.add(new double[] {point.x(), point.y()}));
            steps.add(to);
            if (!Arrays.equals(inPlane(step.beforeProjection()), to)) {
                projection.addAll(List.of(inPlane(step.from()), inPlane(step.beforeProjection()), to));
            }
        });
        trap.ifPresent(proven -> area(proven.name(), Pen.solid(Ink.GREEN).weighted(0.5), disc));
        points("inner steps uʲ", Pen.solid(Ink.GREEN), Layer.Join.PATH, Layer.Mark.DOT, steps);
        points("projection", new Pen(Ink.PINK, Pen.Dash.DOTTED, 1), Layer.Join.PATH, Layer.Mark.NONE, projection);
        points(
                "",
                Pen.solid(Ink.PINK).weighted(1.5),
                Layer.Join.NONE,
                Layer.Mark.CROSS,
                projection.isEmpty() ? projection : projection.subList(1, 2));
    }

    private void addNamedPoints(Workings workings) {
        List<Ink> inks = List.of(Ink.INDIGO, Ink.WINE, Ink.TEAL, Ink.BROWN, Ink.OLIVE, Ink.SKY);
        List<String> names = List.copyOf(workings.points().keySet());
        workings.points()
                .forEach((name, point) -> layers.add(new Layer.Tag(
                        name,
                        Pen.solid(inks.get(names.indexOf(name) % inks.size())),
                        point[0],
                        point[1],
                        names.indexOf(name))));
    }

    private void area(String name, Pen pen, List<double[]> corners) {
        layers.add(new Layer.Area(name, pen, column(corners, 0), column(corners, 1)));
    }

    private void points(String name, Pen pen, Layer.Join join, Layer.Mark mark, List<double[]> points) {
        layers.add(new Layer.Curve(
                name, pen, join, mark, column(points, 0), column(points, 1), points.size(), points.size()));
    }

    private static double[] column(List<double[]> rows, int index) {
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }
}
