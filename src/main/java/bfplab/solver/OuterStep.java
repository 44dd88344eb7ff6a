package bfplab.solver;

/** The step from x^k to x^{k+1}. NaN marks a number that the method does not have. */
public final class OuterStep {
    int index;
    double[] x = {};
    double norm;
    double residual;
    double alpha = Double.NaN;
    double proximalStep = Double.NaN;
    double epsilon = Double.NaN;
    double provenContraction = Double.NaN;
    double observedContraction = Double.NaN;
    double paperStopValue;
    long innerIterations;
    long evaluations;
    long nanos;

    OuterStep() {}

    /** k. */
    public int index() {
        return index;
    }

    /** x^{k+1}. */
    public double[] x() {
        return x;
    }

    /** ‖x^{k+1} − x^k‖. */
    public double norm() {
        return norm;
    }

    /** r(x^{k+1}). */
    public double residual() {
        return residual;
    }

    /** α_k, which is 1/ρ for the projection and extragradient methods. */
    public double alpha() {
        return alpha;
    }

    /** c_k. */
    public double proximalStep() {
        return proximalStep;
    }

    /** ε_k: how far x^{k+1} may be from the exact proximal point. */
    public double epsilon() {
        return epsilon;
    }

    /** δ_k. */
    public double provenContraction() {
        return provenContraction;
    }

    /** The factor by which the steps really shrank. */
    public double observedContraction() {
        return observedContraction;
    }

    /** What {@link StopRule#PAPER} compares with the tolerance. */
    public double paperStopValue() {
        return paperStopValue;
    }

    /** The count since the run began, as are the evaluations and the time. */
    public long innerIterations() {
        return innerIterations;
    }

    public long evaluations() {
        return evaluations;
    }

    public double millis() {
        return nanos / 1e6;
    }
}
