package bfplab.plot;

import bfplab.experiment.words.Answer;
import bfplab.market.Conduct;
import bfplab.market.Market;
import bfplab.market.MarketState;
import bfplab.market.Welfare;
import bfplab.problem.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The market diagram, and one firm's profit curve. It takes time for many firms, so it belongs off the FX thread. */
public final class MarketPlots {
    private static final int POINTS = 120;

    /** A cartel's price is brought into view up to this many times the market's. */
    private static final double FARTHEST = 5;

    private final Market market;
    private final Optional<MarketState> competitive;
    private final Optional<MarketState> cartel;
    private final Optional<MarketState> equilibrium;
    private final List<double[]> leastCosts;

    public MarketPlots(Market market) {
        this.market = market;
        competitive = Welfare.benchmark(market, Conduct.COMPETITIVE);
        cartel = Welfare.benchmark(market, Conduct.CARTEL);
        equilibrium = Welfare.benchmark(market, Conduct.COURNOT);
        leastCosts = competitive.map(this::costs).orElse(List.of());
    }

    /** The kind is one that needs a market. */
    public List<Plot> at(double[] outputs, int firm, ChartKind kind) {
        MarketState state = new MarketState(market, outputs);
        int chosen = firm < outputs.length ? firm : 0;
        return switch (kind) {
            case DIAGRAM -> List.of(diagram(state));
            case PROFIT -> List.of(profit(state, chosen));
            default -> List.of(diagram(state), profit(state, chosen));
        };
    }

    private List<double[]> costs(MarketState state) {
        // Units that must be made at a loss come first, or the stack would cross demand twice.
        IntToDoubleFunction forced = firm -> competitive
                        .filter(best ->
                                market.firms().marginalCost(firm, market.set().lower(firm)) > best.price())
                        .isPresent()
                ? Math.min(market.set().lower(firm), state.output(firm))
                : 0;
        return joined(
                CostStack.of(market.firms(), firm -> 0, forced), CostStack.of(market.firms(), forced, state::output));
    }

    private static List<double[]> joined(List<double[]> first, List<double[]> second) {
        double end = first.isEmpty() ? 0 : first.get(first.size() - 1)[0];
        return Stream.concat(first.stream(), second.stream().map(point -> new double[] {end + point[0], point[1]}))
                .toList();
    }

    private static List<double[]> held(List<double[]> points, DoubleUnaryOperator limit) {
        return points.stream()
                .map(point -> new double[] {point[0], limit.applyAsDouble(point[1])})
                .toList();
    }

    private Plot diagram(MarketState state) {
        double total = state.total();
        double price = state.price();
        double usual = equilibrium.orElse(state).price();
        List<MarketState> shown = Stream.of(Optional.of(state), equilibrium, competitive, cartel)
                .flatMap(Optional::stream)
                .filter(other -> other.price() <= FARTHEST * Math.abs(usual))
                .toList();
        double right = 1.4
                * positive(shown.stream().mapToDouble(MarketState::total).max().orElse(total));
        double highest =
                positive(shown.stream().mapToDouble(MarketState::price).max().orElse(usual));
        double choke = market.demand().price(0);
        double top = choke >= highest && choke <= 3 * highest ? 1.04 * choke : 1.2 * highest;
        List<double[]> costs = costs(state);
        Welfare welfare = Welfare.of(state, competitive);
        List<double[]> priceLine = List.of(new double[] {total, price}, new double[] {0, price});
        List<Layer> layers = new ArrayList<>();
        if (total > 0 && Double.isFinite(price)) {
            layers.add(area(
                    "consumer surplus "
                            + (Double.isFinite(welfare.consumerSurplus())
                                    ? number(welfare.consumerSurplus())
                                    : Double.isNaN(welfare.surplusChange())
                                            ? "∞"
                                            : number(welfare.surplusChange()) + " against competition"),
                    Ink.SKY,
                    List.of(demand(0, total, top), priceLine)));
            layers.add(area(
                    "profit " + number(welfare.profit())
                            + (market.firms().hasExtras()
                                            && market.firms().producers().anyMatch(firm -> firm.fixed() != 0)
                                    ? " after fixed costs"
                                    : ""),
                    Ink.GREEN,
                    List.of(held(costs, cost -> Math.min(cost, price)), priceLine)));
            if (costs.stream().anyMatch(point -> point[1] > price + 1e-4 * Math.abs(price))) {
                layers.add(area(
                        "sold at a loss", Ink.INDIGO, List.of(held(costs, cost -> Math.max(cost, price)), priceLine)));
            }
            // Both what is not made, and what is made at more than the least cost.
            competitive.ifPresent(best -> layers.add(area(
                    "deadweight loss " + number(welfare.deadweightLoss()),
                    Ink.VERMILION,
                    List.of(costs, demand(total, best.total(), top), reversed(leastCosts)))));
        }
        layers.add(line("demand", Pen.solid(Ink.BLUE), demand(0, right, top)));
        competitive.ifPresent(best -> layers.add(line(
                "stacked marginal costs",
                Pen.solid(Ink.BROWN),
                joined(
                        leastCosts,
                        CostStack.of(
                                market.firms(),
                                best::output,
                                firm -> Math.min(market.set().upper(firm), right))))));
        layers.add(line(
                "",
                new Pen(Ink.TEXT, Pen.Dash.DASHED, 0.6),
                List.of(new double[] {0, price}, new double[] {total, price}, new double[] {total, 0})));
        competitive.ifPresent(
                best -> layers.add(new Layer.Tag("competitive", Pen.solid(Ink.TEAL), best.total(), best.price(), 2)));
        cartel.ifPresent(
                worst -> layers.add(new Layer.Tag("cartel", Pen.solid(Ink.WINE), worst.total(), worst.price(), 0)));
        layers.add(dot(total, price));
        return new Plot(
                "Price " + number(price) + ", total output " + number(total),
                new Scale("total output σ", Scale.Kind.LINEAR).showing(new Span(0, right)),
                new Scale("price", Scale.Kind.LINEAR).showing(new Span(0, top)),
                layers);
    }

    private Plot profit(MarketState state, int firm) {
        double output = state.output(firm);
        double others = Math.max(0, state.total() - output);
        double lower = market.set().lower(firm);
        double upper = market.set().upper(firm);
        double reach = positive(DoubleStream.of(
                        output,
                        market.bestResponse(firm, others),
                        equilibrium.orElse(state).output(firm))
                .filter(Double::isFinite)
                .max()
                .orElse(0));
        double right = 1.9 * reach;
        BiFunction<Double, Double, List<double[]>> curve = (from, to) -> IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> from + (to - from) * i / POINTS)
                .mapToObj(x -> new double[] {x, market.profit(firm, x, others)})
                .toList();
        double slope = -Answer.Amount.of(state.force(firm), 1e4 * state.price()).significant();
        double half = 0.16 * right;
        List<Layer> layers = new ArrayList<>();
        if (lower > 0 || upper < right) {
            layers.add(line("out of bounds", new Pen(Ink.GREY, Pen.Dash.DOTTED, 0.8), curve.apply(0.0, right)));
        }
        layers.add(line("profit", Pen.solid(Ink.GREEN), curve.apply(lower, Math.min(upper, right))));
        layers.add(line(
                (market.firms().conjecture(firm) == 1 ? "slope" : "believed slope") + " −F = " + number(slope),
                Pen.solid(Ink.VERMILION),
                List.of(
                        new double[] {output - half, state.profit(firm) - half * slope},
                        new double[] {output + half, state.profit(firm) + half * slope})));
        layers.add(dot(output, state.profit(firm)));
        return new Plot(
                "Profit of " + market.firms().label(firm),
                new Scale("its own output", Scale.Kind.LINEAR).showing(new Span(0, right)),
                new Scale("profit", Scale.Kind.LINEAR),
                layers);
    }

    /** Held at a height well out of view, since demand may have a pole. */
    private List<double[]> demand(double from, double to, double top) {
        return IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> from + (to - from) * i / POINTS)
                .mapToObj(total ->
                        new double[] {total, Math.min(20 * top, market.demand().price(total))})
                .toList();
    }

    private static List<double[]> reversed(List<double[]> points) {
        return IntStream.range(0, points.size())
                .mapToObj(i -> points.get(points.size() - 1 - i))
                .toList();
    }

    private static double positive(double length) {
        return length > 0 && Double.isFinite(length) ? length : 1;
    }

    private static String number(double value) {
        return Numbers.rounded(value + 0.0, 4).replaceFirst("^-", "−");
    }

    private static Layer dot(double x, double y) {
        return Layer.Curve.points(
                "", Pen.solid(Ink.TEXT).weighted(1.5), Layer.Mark.DOT, new double[] {x}, new double[] {y});
    }

    private static Layer line(String name, Pen pen, List<double[]> points) {
        Polyline.Points line = Polyline.Points.of(points);
        return Layer.Curve.path(name, pen, Layer.Mark.NONE, line.x(), line.y());
    }

    private static Layer area(String name, Ink ink, List<List<double[]>> sides) {
        Polyline.Points outline =
                Polyline.Points.of(sides.stream().flatMap(List::stream).toList());
        return new Layer.Area(name, Pen.solid(ink).weighted(1.1), outline.x(), outline.y(), false);
    }
}
