package bfplab.ui;

import bfplab.chart.PlotView;
import bfplab.paint.Java2d;
import bfplab.paint.PlotLayout;
import bfplab.paint.PlotPainter;
import bfplab.paint.Surface;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.PixelReader;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;

/** Finds cut text, faint text and squeezed plots in a scene. Call it on the FX thread. */
final class Legibility {
    private static final double LEAST_CONTRAST = 3.5;

    private final List<String> faults = new ArrayList<>();
    private final Scene scene;
    private final PixelReader pixels;

    private Legibility(Scene scene) {
        this.scene = scene;
        pixels = scene.snapshot(null).getPixelReader();
    }

    static List<String> faults(Scene scene) {
        Legibility reader = new Legibility(scene);
        reader.visit(scene.getRoot(), new BoundingBox(0, 0, scene.getWidth(), scene.getHeight()), false);
        return reader.faults;
    }

    private void visit(Node node, Bounds view, boolean scrolls) {
        if (!node.isVisible() || node.getOpacity() < 1 || node.isDisabled()) {
            return;
        }
        // ChartFX's parts share the names of JavaFX's own charts, and want none of their style.
        if (!node.getClass().getName().matches("io\\.fair_acc.*|bfplab\\.chart.*")
                && !node.getStyleClass().toString().contains("chart-")) {
            node.getStyleClass().stream()
                    .filter(Stylesheets.UNUSED.asMatchPredicate())
                    .forEach(name -> faults.add("the theme is built without ." + name));
        }
        Bounds place = node.localToScene(node.getLayoutBounds());
        if (node instanceof Text text && !text.getText().isBlank()) {
            check(text, place, view, scrolls);
        } else if (node instanceof PlotView plot) {
            check(plot);
        } else if (node instanceof ScrollBar bar
                && Stream.iterate(node, Objects::nonNull, Node::getParent)
                        .anyMatch(above -> above.getStyleClass().contains("lesson"))) {
            faults.add("a lesson's text scrolls, which a clicker cannot do: " + bar.getVisibleAmount());
        } else if (node instanceof Parent parent) {
            boolean isPort = node instanceof ScrollPane
                    || node instanceof TableView
                    || node instanceof TextInputControl
                    || node.getStyleClass().contains("code-area");
            Bounds inner = !isPort
                    ? view
                    : new BoundingBox(
                            Math.max(view.getMinX(), place.getMinX()),
                            Math.max(view.getMinY(), place.getMinY()),
                            Math.min(view.getMaxX(), place.getMaxX() - 12) - Math.max(view.getMinX(), place.getMinX()),
                            Math.min(view.getMaxY(), place.getMaxY() - 12) - Math.max(view.getMinY(), place.getMinY()));
            parent.getChildrenUnmodifiable().forEach(child -> visit(child, inner, scrolls || isPort));
        }
    }

    private void check(Text text, Bounds place, Bounds view, boolean scrolls) {
        if (text.getParent() instanceof Labeled label
                && label.getContentDisplay() != ContentDisplay.GRAPHIC_ONLY
                && text.getText().endsWith("...")
                && !text.getText().equals(label.getText())) {
            faults.add("cut: " + label.getText());
        }
        if (!view.contains(place.getMinX() + 1, place.getMinY() + 1, place.getWidth() - 2, place.getHeight() - 2)) {
            faults.addAll(scrolls ? List.of() : List.of("outside the window: " + text.getText()));
            return;
        }
        Map<Color, Integer> counts = new HashMap<>();
        for (int y = (int) place.getMinY() + 1; y < place.getMaxY() - 1; y++) {
            for (int x = (int) place.getMinX() + 1; x < Math.min(scene.getWidth(), place.getMaxX()) - 1; x++) {
                counts.merge(pixels.getColor(x, y), 1, Integer::sum);
            }
        }
        if (place.getWidth() > 12 && text.getFill() instanceof Color ink) {
            double behind = luminance(Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                    .getKey());
            if ((Math.max(behind, luminance(ink)) + 0.05) / (Math.min(behind, luminance(ink)) + 0.05)
                    < LEAST_CONTRAST) {
                faults.add("faint: " + text.getText());
            }
        }
    }

    private void check(PlotView view) {
        PlotLayout layout = view.plotLayout();
        if (layout.frame().width() < 190 || layout.frame().height() < 90) {
            faults.add("squeezed to " + layout.frame().width() + " × "
                    + layout.frame().height() + ": " + view.plot().title());
        }
        Surface listener = (Surface) Proxy.newProxyInstance(
                Surface.class.getClassLoader(), new Class<?>[] {Surface.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("text")
                            && arguments[0].toString().endsWith("…")) {
                        faults.add("cut in " + view.plot().title() + ": " + arguments[0]);
                    }
                    return method.getName().equals("measurer") ? Java2d.MEASURER : null;
                });
        new PlotPainter(listener, layout, Optional.empty()).paint();
    }

    /** As WCAG defines it. */
    private static double luminance(Color colour) {
        DoubleUnaryOperator linear = part -> part <= 0.04045 ? part / 12.92 : Math.pow((part + 0.055) / 1.055, 2.4);
        return 0.2126 * linear.applyAsDouble(colour.getRed())
                + 0.7152 * linear.applyAsDouble(colour.getGreen())
                + 0.0722 * linear.applyAsDouble(colour.getBlue());
    }
}
