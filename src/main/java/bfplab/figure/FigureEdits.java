package bfplab.figure;

import bfplab.plot.Plot;
import bfplab.plot.Span;
import bfplab.plot.Zoom;
import bfplab.problem.Require;
import bfplab.scenario.Document;
import bfplab.scenario.DocumentReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What the user has changed about a figure. Texts and layers go by what they were first called.
 *
 * @param texts replacements for titles, labels and names; an empty one drops the text
 * @param zooms by {@link Plot#axes}
 */
public record FigureEdits(Map<String, String> texts, Set<String> hidden, Map<String, Zoom> zooms, Legend legend) {
    public static final FigureEdits NONE = new FigureEdits(Map.of(), Set.of(), Map.of(), Legend.AUTO);

    static final List<String> KEYS = List.of("texts", "hidden", "zooms", "legend");

    public enum Legend {
        /** In print, inside the plot where it covers nothing; otherwise above it. */
        AUTO,
        ABOVE,
        RIGHT,
        TOP_LEFT,
        TOP_RIGHT,
        BOTTOM_LEFT,
        BOTTOM_RIGHT,
        NONE
    }

    public String text(String original) {
        return texts.getOrDefault(original, original);
    }

    public Optional<Zoom> zoom(Plot plot) {
        return Optional.ofNullable(zooms.get(plot.axes())).filter(zoom -> zoom.suits(plot));
    }

    public FigureEdits withText(String original, String replacement) {
        return new FigureEdits(
                changed(texts, original, Optional.of(replacement).filter(text -> !text.equals(original))),
                hidden,
                zooms,
                legend);
    }

    public FigureEdits withHidden(String name, boolean isHidden) {
        Set<String> names = new TreeSet<>(hidden);
        names.remove(name);
        names.addAll(isHidden ? List.of(name) : List.of());
        return new FigureEdits(texts, names, zooms, legend);
    }

    public FigureEdits withZoom(Plot plot, Optional<Zoom> zoom) {
        return new FigureEdits(texts, hidden, changed(zooms, plot.axes(), zoom), legend);
    }

    public FigureEdits unzoomed() {
        return new FigureEdits(texts, hidden, Map.of(), legend);
    }

    public FigureEdits withLegend(Legend place) {
        return new FigureEdits(texts, hidden, zooms, place);
    }

    private static <T> Map<String, T> changed(Map<String, T> map, String key, Optional<T> value) {
        Map<String, T> copy = new TreeMap<>(map);
        value.ifPresentOrElse(present -> copy.put(key, present), () -> copy.remove(key));
        return copy;
    }

    static FigureEdits read(DocumentReader view) {
        Map<String, String> texts = new TreeMap<>();
        view.sections("texts").forEach(pair -> texts.put(pair.text("from"), pair.text("to")));
        Map<String, Zoom> zooms = new TreeMap<>();
        for (DocumentReader zoom : view.sections("zooms")) {
            double[] ends = Require.vector("zooms", zoom.numbers("range"), 4);
            zooms.put(zoom.text("axes"), new Zoom(new Span(ends[0], ends[1]), new Span(ends[2], ends[3])));
        }
        return new FigureEdits(
                texts,
                new TreeSet<>(view.texts("hidden", "names of curves")),
                zooms,
                view.choice("legend", Legend.AUTO));
    }

    Map<String, Object> entries() {
        return Map.of(
                "texts",
                        texts.entrySet().stream()
                                .map(pair -> Document.EMPTY
                                        .with("from", pair.getKey())
                                        .with("to", pair.getValue()))
                                .toList(),
                "hidden", List.copyOf(hidden),
                "zooms",
                        zooms.entrySet().stream()
                                .map(entry -> {
                                    Zoom zoom = entry.getValue();
                                    return Document.EMPTY
                                            .with("axes", entry.getKey())
                                            .with(
                                                    "range",
                                                    List.of(
                                                            zoom.x().from(),
                                                            zoom.x().to(),
                                                            zoom.y().from(),
                                                            zoom.y().to()));
                                })
                                .toList(),
                "legend", DocumentReader.nameOf(legend));
    }
}
