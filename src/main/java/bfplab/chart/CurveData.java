package bfplab.chart;

import bfplab.plot.Layer;
import io.fair_acc.dataset.DataSet;
import io.fair_acc.dataset.spi.AbstractDataSet;

/**
 * A curve as a ChartFX data set. It shares the trace's arrays, whose filled part never changes, so it needs neither a
 * copy nor the write lock on which ChartFX can deadlock.
 */
@SuppressWarnings("unchecked") // ChartFX's base class overrides generic methods with raw ones.
final class CurveData extends AbstractDataSet<CurveData> {
    private Layer.Curve curve;

    CurveData(Layer.Curve curve) {
        super(curve.name(), 2);
        this.curve = curve;
    }

    Layer.Curve curve() {
        return curve;
    }

    void show(Layer.Curve newCurve) {
        curve = newCurve;
    }

    @Override
    public double get(int dimension, int index) {
        return (dimension == DIM_X ? curve.x() : curve.y())[index];
    }

    @Override
    public int getDataCount() {
        return curve.shown();
    }

    @Override
    public DataSet set(DataSet other, boolean copy) {
        throw new UnsupportedOperationException("a curve is read-only");
    }
}
