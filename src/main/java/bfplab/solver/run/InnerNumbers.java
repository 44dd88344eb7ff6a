package bfplab.solver.run;

import bfplab.solver.InnerStep;

/** What is noted of an inner step. {@link InnerStep} shows it to observers, and says what each is. */
public final class InnerNumbers {
    public int outer;
    public long index;
    public double[] from = {};
    public double[] beforeProjection = {};
    public double[] to = {};
    public double norm;
    public double alpha = Double.NaN;
    public double proximalStep = Double.NaN;
    public double testValue = Double.NaN;
    public double testLimit = Double.NaN;
    public int phase;

    /** The outer iterations that other methods have made in the same run. */
    public int earlierOuter;

    /** Sets this method's phases apart from those of other methods in the same run. */
    public int firstPhase;

    public double progress = Double.NaN;
}
