package bfplab.plot;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * One chart.
 *
 * @param layers from the back to the front
 * @param equalScales whether a unit must be as long on both axes
 */
public record Plot(String title, Scale x, Scale y, List<Layer> layers, boolean equalScales) {
    public Plot(String title, Scale x, Scale y, List<Layer> layers) {
        this(title, x, y, layers, false);
    }

    /** The range that shows everything, unless the scale fixes its own. */
    public Span xSpan() {
        Extent extent = new Extent(x);
        layers.forEach(layer -> layer.extend(extent, new Extent(y, false)));
        return x.fixed().orElseGet(() -> extent.span(hasCells() ? 0 : isScatter() ? 0.04 : 0));
    }

    /** The range of what lies within {@link #xSpan}, with a margin. */
    public Span ySpan() {
        Extent extent = new Extent(y);
        layers.forEach(layer -> layer.extend(Extent.window(x), extent));
        return y.fixed().orElseGet(() -> extent.span(hasCells() ? 0 : 0.05));
    }

    /** One layer for each name, in order. */
    public List<Layer> legend() {
        Set<String> seen = new HashSet<>(Set.of(""));
        return layers.stream().filter(layer -> seen.add(layer.name())).toList();
    }

    private boolean hasCells() {
        return layers.stream().anyMatch(Layer.Cells.class::isInstance);
    }

    private boolean isScatter() {
        return layers.stream()
                .anyMatch(layer ->
                        layer instanceof Layer.Curve curve && curve.mark() != Layer.Mark.NONE && curve.size() > 0);
    }
}
