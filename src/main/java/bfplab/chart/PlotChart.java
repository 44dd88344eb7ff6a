package bfplab.chart;

import static java.util.Objects.requireNonNull;

import bfplab.plot.Layer;
import bfplab.plot.Plot;
import bfplab.plot.Scale;
import bfplab.plot.Span;
import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.axes.Axis;
import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.renderer.spi.AbstractRendererXY;
import io.fair_acc.chartfx.ui.css.DataSetNode;
import io.fair_acc.dataset.DataSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.canvas.GraphicsContext;

/** A ChartFX chart that shows one {@link Plot} after another. It is reused, since ChartFX leaks when rebuilt. */
final class PlotChart extends XYChart {
    private static final String STYLESHEET =
            requireNonNull(PlotChart.class.getResource("plot.css")).toExternalForm();

    private final RoundAxis xAxis;
    private final RoundAxis yAxis;
    private final CurveRenderer renderer = new CurveRenderer();
    private Plot plot = new Plot("", new Scale("", Scale.Kind.LINEAR), new Scale("", Scale.Kind.LINEAR), List.of());
    private Look look = Look.SCREEN;
    private Span wantedX = new Span(0, 1);
    private Span wantedY = new Span(0, 1);
    private boolean isZoomed;

    PlotChart() {
        this(new RoundAxis(), new RoundAxis());
    }

    private PlotChart(RoundAxis xAxis, RoundAxis yAxis) {
        super(xAxis, yAxis);
        this.xAxis = xAxis;
        this.yAxis = yAxis;
        getRenderers().setAll(renderer);
        renderer.setShowInLegend(false);
        setLegendVisible(false);
        getTitleLegendPane().remove(getLegend().getNode(), getTitleLabel());
        // The tool bar would slide in over the plot whenever the pointer neared its top.
        getMenuPane().setTop(null);
        getMenuPane().setFocusTraversable(false);
        getPlotArea().setFocusTraversable(false);
        getCanvas().setCache(false);
        getStyleClass().add("plot-chart");
        setMinSize(0, 0);
        setPrefSize(100, 100);
        setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        InvalidationListener resized = size -> {
            if (plot.equalScales()) {
                Platform.runLater(this::updateAxes);
            }
            invalidate();
        };
        getCanvas().widthProperty().addListener(resized);
        getCanvas().heightProperty().addListener(resized);
    }

    Plot plot() {
        return plot;
    }

    Look look() {
        return look;
    }

    boolean isZoomed() {
        return isZoomed;
    }

    /** A zoom is kept as long as the axes mean the same. */
    void show(Plot newPlot) {
        isZoomed &= isSameAxis(plot.x(), newPlot.x()) && isSameAxis(plot.y(), newPlot.y());
        plot = newPlot;
        List<Layer.Curve> curves = new ArrayList<>(plot.layers().stream()
                .filter(Layer.Curve.class::isInstance)
                .map(Layer.Curve.class::cast)
                .toList());
        // ChartFX draws its last data set first.
        Collections.reverse(curves);
        List<DataSet> sets = renderer.getDatasets();
        if (sets.size() != curves.size()) {
            renderer.getDatasets().setAll(curves.stream().map(CurveData::new).toList());
        }
        IntStream.range(0, curves.size()).forEach(i -> ((CurveData) sets.get(i)).show(curves.get(i)));
        if (isZoomed) {
            updateAxes();
        } else {
            resetZoom();
        }
    }

    void setLook(Look newLook) {
        look = newLook;
        xAxis.setLook(look);
        yAxis.setLook(look);
        // Room for the half of an end label that overhangs the axis.
        getAxesAndCanvasPane()
                .setStyle("-fx-padding:" + Math.round(7 * look.scale()) + " " + Math.round(20 * look.scale()) + " 0 0");
        invalidate();
    }

    void zoomTo(Span x, Span y) {
        if (isDrawable(plot.x(), x) && isDrawable(plot.y(), y)) {
            isZoomed = true;
            holdAt(x, y);
        }
    }

    /** Keeps a range until the next plot, without counting as a zoom. */
    void holdAt(Span x, Span y) {
        wantedX = x;
        wantedY = y;
        updateAxes();
    }

    void resetZoom() {
        isZoomed = false;
        holdAt(plot.xSpan(), plot.ySpan());
    }

    Viewport viewport() {
        return new Viewport(
                plot.x(),
                plot.y(),
                xAxis.span(),
                yAxis.span(),
                getCanvas().getWidth(),
                getCanvas().getHeight());
    }

    /** Does the work of a pulse, which a scene that is never shown does not get. */
    void layOutOffScreen() {
        updateAxes();
        runPreLayout();
        getScene().getRoot().applyCss();
        getScene().getRoot().layout();
        runPostLayout();
    }

    private void updateAxes() {
        Span x = wantedX;
        Span y = wantedY;
        double width = getCanvas().getWidth();
        double height = getCanvas().getHeight();
        if (plot.equalScales() && width > 0 && height > 0) {
            double unitsAPixel = Math.max(x.length() / width, y.length() / height);
            x = Span.around(x.middle(), unitsAPixel * width / 2);
            y = Span.around(y.middle(), unitsAPixel * height / 2);
        }
        xAxis.show(plot.x(), x);
        yAxis.show(plot.y(), y);
        invalidate();
    }

    private static boolean isSameAxis(Scale old, Scale replacement) {
        return old.kind() == replacement.kind() && old.label().equals(replacement.label());
    }

    private static boolean isDrawable(Scale scale, Span span) {
        return span.length() > 1e-12 * Math.abs(span.to())
                && span.length() < 1e300
                && (!scale.isLog() || span.from() > 1e-300);
    }

    @Override
    public String getUserAgentStylesheet() {
        return STYLESHEET;
    }

    /** The plot sets the ranges, so ChartFX need not scan the data for them. */
    @Override
    public void updateAxisRange() {}

    @Override
    protected void redrawCanvas() {
        GraphicsContext graphics = getCanvas().getGraphicsContext2D();
        graphics.clearRect(0, 0, getCanvas().getWidth(), getCanvas().getHeight());
        if (getCanvas().getWidth() > 0 && getCanvas().getHeight() > 0) {
            new BackdropPainter(graphics, viewport(), look).paint(plot.layers(), xAxis.ticks(), yAxis.ticks());
            renderer.updateAxes();
            renderer.render();
        }
    }

    /** ChartFX's own line renderer has neither log-axis zeros nor marks for lone points. */
    private final class CurveRenderer extends AbstractRendererXY<CurveRenderer> {
        @Override
        protected void render(GraphicsContext graphics, DataSet data, DataSetNode style) {
            new CurvePainter(graphics, viewport(), look).paint(((CurveData) data).curve());
        }

        @Override
        public void updateAxisRange(Axis axis, AxisRange range) {}

        @Override
        protected CurveRenderer getThis() {
            return this;
        }
    }
}
