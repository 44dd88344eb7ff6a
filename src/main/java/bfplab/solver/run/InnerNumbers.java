package bfplab.solver.run;

/** What is noted of an inner step. {@link InnerStep} shows it to observers, and says what each is. */
public final class InnerNumbers {
    public int outer;
    public long index;
    public double[] from = {};
    public double[] beforeProjection = {};
    public double[] to = {};
    public double norm;
    public double alpha;
    public double proximalStep;
    public double testValue;
    public double testLimit;
    public int phase;
    public double progress = Double.NaN;
}
