package bfplab.scenario.views;

import static java.util.Objects.requireNonNull;

import bfplab.plot.ChartKind;
import bfplab.plot.Ink;
import bfplab.plot.Layer;
import bfplab.plot.Pen;
import bfplab.plot.Plot;
import bfplab.plot.Polyline;
import bfplab.plot.Scale;
import bfplab.plot.Span;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.problem.Vectors;
import bfplab.scenario.DocumentReader;
import bfplab.scenario.problems.Model;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A road map for a problem whose variables are the flows on routes, and whose F is their travel times.
 *
 * @param places each name with its x and y
 * @param links each the names of its two ends, and its label
 * @param routes for each variable, the names of the places along it
 */
public record Roads(Map<String, List<Double>> places, List<List<String>> links, List<List<String>> routes) {
    public static final String KEY = "roads";
    public static final ChartKind CHART = new ChartKind("diagram", "Road map");

    /** Routes that share a road lie this far apart, as a share of the map's width. */
    private static final double APART = 0.018;

    public static Roads read(DocumentReader roads) {
        roads.allow("places", "links", "routes");
        Map<String, List<Double>> places = new LinkedHashMap<>();
        for (DocumentReader place : roads.requiring("places").sections("places")) {
            places.put(place.text("name"), List.of(place.number("x"), place.number("y")));
        }
        Roads read = new Roads(places, texts(roads, "links"), texts(roads, "routes"));
        if (places.size() < 2
                || !read.links.stream()
                        .allMatch(link -> link.size() == 3 && places.keySet().containsAll(link.subList(0, 2)))
                || !read.routes.stream().allMatch(places.keySet()::containsAll)) {
            throw new InvalidInputException(
                    "",
                    "Give two places or more. A link is two of their names and a label, and a route is a list of their names.");
        }
        return read;
    }

    private static List<List<String>> texts(DocumentReader roads, String key) {
        return roads.list(key).stream()
                .map(entry -> {
                    List<?> names = DocumentReader.as(List.class, key, entry, "lists of texts");
                    return names.stream()
                            .map(name -> DocumentReader.as(String.class, key, name, "lists of texts"))
                            .toList();
                })
                .toList();
    }

    public Plot plot(Model model, double[] flows) {
        double[] times = new double[flows.length];
        model.problem().operator().evaluate(flows, times);
        Span x = span(0, 0.1);
        Span y = span(1, 0.2);
        double gap = APART * x.length();
        List<Layer> layers = new ArrayList<>();
        for (List<String> link : links) {
            Polyline.Points ends = along(link.subList(0, 2), 0);
            layers.add(Layer.Curve.path("", new Pen(Ink.GREY, Pen.Dash.DOTTED, 0.6), ends));
            double middleY = (ends.y()[0] + ends.y()[1]) / 2;
            double middleX = (ends.x()[0] + ends.x()[1]) / 2;
            layers.add(label(
                    link.get(2),
                    middleX + (middleX < x.middle() ? -1 : 1) * 6 * gap,
                    middleY + Math.signum(middleY - y.middle()) * 4 * gap));
        }
        for (int i = 0; i < Math.min(routes.size(), flows.length); i++) {

            double share = flows[i] / Vectors.sum(flows);
            boolean isUsed = share > 1e-4;
            Polyline.Points drawn = isUsed
                    ? along(routes.get(i), (i < 2 ? 1 - 2 * i : i - 2) * gap)
                    : new Polyline.Points(new double[0], new double[0]);
            layers.add(Layer.Curve.path(
                    model.variableName(i) + ": " + Numbers.count(Math.round(flows[i])) + " drivers, "
                            + Numbers.rounded(times[i], 3) + " min",
                    Pen.solid(Ink.series(i)).weighted(1 + 3 * share),
                    drawn));
        }
        places.forEach((name, place) ->
                layers.add(label(name, place.get(0), place.get(1) + (place.get(1) < y.middle() ? -3 : 3) * gap)));
        return new Plot(
                routes.size() == flows.length
                        ? "Routes and travel times"
                        : "The map does not fit: it has " + routes.size() + " routes for " + flows.length
                                + " variables",
                new Scale("", Scale.Kind.BARE).showing(x),
                new Scale("", Scale.Kind.BARE).showing(y),
                layers);
    }

    private static Layer label(String text, double x, double y) {
        return new Layer.Tag(text, Pen.solid(Ink.TEXT).weighted(0), x, y, 0);
    }

    private Polyline.Points along(List<String> names, double shift) {
        return Polyline.Points.of(names.stream()
                .map(name -> requireNonNull(places.get(name)))
                .map(place -> new double[] {place.get(0), place.get(1) + shift})
                .toList());
    }

    private Span span(int axis, double margin) {
        DoubleSummaryStatistics range =
                places.values().stream().mapToDouble(place -> place.get(axis)).summaryStatistics();
        return Span.around(
                (range.getMin() + range.getMax()) / 2, (0.5 + margin) * Math.max(1, range.getMax() - range.getMin()));
    }
}
