package bfplab.paint;

import bfplab.plot.Dress;
import bfplab.plot.Ink;
import bfplab.plot.Layer;
import bfplab.plot.Plot;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A plot among those of a figure or a page.
 *
 * @param listed the layers in its legend
 */
public record Panel(Plot plot, List<Layer> listed, Dress dress, boolean hasHeading) {
    /** A curve that an earlier plot has listed is not listed again. */
    public static List<Panel> of(List<Plot> plots, Dress dress, boolean hasHeadings) {
        Set<List<Object>> seen = new HashSet<>();
        return plots.stream()
                .map(plot -> new Panel(
                        plot,
                        plot.legend().stream()
                                .filter(layer -> seen.add(List.of(
                                                layer.name(), layer.pen().weighted(1)))
                                        || layer.pen().ink() == Ink.GREY)
                                .toList(),
                        dress,
                        hasHeadings))
                .toList();
    }

    /** Without the hidden layers. */
    public Plot shown() {
        return plot.without(dress.hidden());
    }

    public Dress.Zoom range() {
        return dress.zoom(plot).orElseGet(() -> new Dress.Zoom(shown().xSpan(), shown().ySpan()));
    }

    /** The legend of a file, which has no use for what is hidden or has no name. */
    public List<Layer> printed() {
        return dress.legend() == Dress.Legend.NONE
                ? List.of()
                : listed.stream()
                        .filter(layer -> !dress.hidden().contains(layer.name())
                                && !dress.text(layer.name()).isEmpty())
                        .toList();
    }

    public String heading() {
        return hasHeading ? dress.text(plot.title()) : "";
    }
}
