package bfplab.chart;

import bfplab.plot.Ink;
import bfplab.plot.Scale;
import bfplab.plot.Span;
import bfplab.plot.Ticks;
import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.axes.spi.DefaultNumericAxis;
import io.fair_acc.dataset.events.ChartBits;
import io.fair_acc.dataset.spi.fastutil.DoubleArrayList;
import java.util.Arrays;

/** An axis with a range that is set from outside, few round ticks and no minor ones. */
final class RoundAxis extends DefaultNumericAxis {
    private Scale scale = new Scale("", Scale.Kind.LINEAR);
    private Span span = new Span(0, 1);
    private double fontSize = 12;
    private double[] ticks = {};

    RoundAxis() {
        super("", 0, 1, 1);
        setUnit(null);
        setAutoRanging(false);
        getCanvas().setCache(false);
    }

    Span span() {
        return span;
    }

    double[] ticks() {
        return ticks;
    }

    void show(Scale newScale, Span newSpan) {
        if (newScale.kind() == scale.kind() && newScale.label().equals(scale.label()) && newSpan.equals(span)) {
            return;
        }
        scale = newScale;
        span = newSpan;
        setName(scale.label());
        setLogAxis(scale.isLog());
        set(span.from(), span.to());
        invalidateRange();
        getBitState().setDirty(ChartBits.AxisTickLabelText);
    }

    void setLook(Look look) {
        fontSize = look.fontSize();
        getTickLabelStyle().setStyle(look.textStyle(0.92, Ink.TEXT));
        getAxisLabel().setStyle(look.textStyle(1, Ink.TEXT));
        getMajorTickStyle()
                .setStyle("-fx-stroke:" + Look.css(look.colour(Ink.GREY)) + ";-fx-stroke-width:"
                        + Math.max(1, Math.round(look.scale())));
        setTickLength(4 * look.scale());
        setTickLabelGap(3 * look.scale());
        setAxisLabelGap((getSide().isVertical() ? 4 : 2) * look.scale());
        setAxisPadding(36 * look.scale());
        invalidateRange();
    }

    @Override
    public AxisRange getRange() {
        // ChartFX's constructor asks before this class's fields exist.
        return span == null ? super.getRange() : new AxisRange(span.from(), span.to(), getLength(), 1, 1);
    }

    @Override
    protected void calculateMajorTickValues(AxisRange range, DoubleArrayList values) {
        double room = getSide().isHorizontal() ? 5 : 2;
        ticks = Ticks.values(scale.kind(), span, (int) Math.max(3, Math.min(8, getLength() / (room * fontSize))));
        Arrays.stream(ticks).forEach(values::add);
    }

    @Override
    protected void calculateMinorTickValues(DoubleArrayList values) {}

    @Override
    public String getTickMarkLabel(double value) {
        return Ticks.label(scale.kind(), value, ticks);
    }

    /** A steady width lines charts up, and keeps them from shifting as labels change. */
    @Override
    protected double computePrefWidth(double height) {
        return Math.max(super.computePrefWidth(height), Math.ceil(5.5 * fontSize));
    }
}
