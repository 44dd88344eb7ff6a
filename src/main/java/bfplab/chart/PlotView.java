package bfplab.chart;

import bfplab.plot.Ink;
import bfplab.plot.Layer;
import bfplab.plot.Plot;
import bfplab.plot.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A plot with its title and legend, which zooms and shows values under the pointer. */
public final class PlotView extends VBox {
    private final Label title = new Label();
    private final Button reset = new Button("Reset zoom");
    private final Legend legend = new Legend();
    private final PlotChart chart = new PlotChart();
    private final Gestures gestures = new Gestures(chart, this, this::showZoomState);

    public PlotView() {
        getStyleClass().add("plot-view");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleHelp("Drag or press + and − to zoom, and double-click or press 0 to reset.");
        reset.getStyleClass().addAll("small", "reset-zoom");
        reset.setOnAction(event -> gestures.reset());
        reset.setMinWidth(USE_PREF_SIZE);
        title.setMnemonicParsing(false);
        title.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(title, Priority.ALWAYS);
        setVgrow(chart, Priority.ALWAYS);
        legend.setMinSize(0, USE_PREF_SIZE);
        HBox heading = new HBox(title, reset);
        heading.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(heading, legend, chart);
        setMinSize(0, 0);
        setPrefSize(100, 100);
        setLook(Look.SCREEN);
        showZoomState();
    }

    public void show(Plot plot) {
        title.setText(plot.title());
        setAccessibleText("Chart: " + plot.title());
        legend.show(plot, chart.look());
        Viewport view = chart.viewport();
        boolean holdsStill = gestures.isDraggingHandle();
        chart.show(plot);
        if (holdsStill) {
            chart.holdAt(view.xSpan(), view.ySpan());
        }
        gestures.hideReadout();
        showZoomState();
    }

    public void setLook(Look look) {
        title.setStyle(look.textStyle(1.08, Ink.TEXT) + "-fx-font-weight:bold;");
        setSpacing(2 * look.scale());
        chart.setLook(look);
        legend.show(chart.plot(), look);
    }

    public Plot plot() {
        return chart.plot();
    }

    /** The curves as the ChartFX renderer holds them. */
    public List<Layer.Curve> curves() {
        return chart.getDatasets().stream()
                .map(data -> ((CurveData) data).curve())
                .toList();
    }

    public Span xSpan() {
        return chart.viewport().xSpan();
    }

    public Span ySpan() {
        return chart.viewport().ySpan();
    }

    /** Where on the screen a point of the plot is drawn. */
    public Point2D toScreen(double x, double y) {
        return chart.getCanvas()
                .localToScreen(chart.viewport().toX(x), chart.viewport().toY(y));
    }

    public void resetZoom() {
        gestures.reset();
    }

    public void setOnPick(Consumer<Pick> action) {
        gestures.onClick = action;
    }

    /** Replaces the text under the pointer, wherever the function gives one. */
    public void setDescriber(Function<Pick, Optional<String>> describer) {
        gestures.describer = describer;
    }

    /** Lets the first point of the named layer be dragged. */
    public void setHandle(String layerName, BiConsumer<Double, Double> onDragged) {
        gestures.handleName = layerName;
        gestures.onHandleDragged = onDragged;
    }

    void layOutOffScreen() {
        chart.layOutOffScreen();
    }

    private void showZoomState() {
        reset.setVisible(chart.isZoomed());
        reset.setManaged(chart.isZoomed());
    }
}
