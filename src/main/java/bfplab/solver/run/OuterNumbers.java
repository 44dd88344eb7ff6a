package bfplab.solver.run;

import bfplab.solver.OuterStep;

/** What the loop and the method note of an outer step. {@link OuterStep} shows it to observers, and says what each is. */
public final class OuterNumbers {
    public int index;
    public double[] x = {};
    public double norm;
    public double residual;
    public double alpha = Double.NaN;
    public double proximalStep = Double.NaN;
    public double epsilon = Double.NaN;
    public double provenContraction = Double.NaN;
    public double observedContraction = Double.NaN;
    public double paperStopValue;
    public boolean isNewStart;
    public Totals totals = Totals.ZERO;

    /** What other methods have spent in the same run. */
    public Totals earlier = Totals.ZERO;
}
