package bfplab.solver;

/** The step from u^j to u^{j+1}. NaN marks a number that the method does not have. */
public final class InnerStep {
    int outer;
    long index;
    double[] from = {};
    double[] beforeProjection = {};
    double[] to = {};
    double norm;
    double alpha;
    double proximalStep;
    double testValue;
    double testLimit;

    InnerStep() {}

    /** k. */
    public int outer() {
        return outer;
    }

    /** j, from 0 in each outer iteration. */
    public long index() {
        return index;
    }

    public double[] from() {
        return from;
    }

    public double[] beforeProjection() {
        return beforeProjection;
    }

    public double[] to() {
        return to;
    }

    /** ‖u^{j+1} − u^j‖. */
    public double norm() {
        return norm;
    }

    /** α, which is 1/ρ for the projection and extragradient methods. */
    public double alpha() {
        return alpha;
    }

    /** c_k. */
    public double proximalStep() {
        return proximalStep;
    }

    /** The left side of the inner test, which passes when this is at most {@link #testLimit}. */
    public double testValue() {
        return testValue;
    }

    public double testLimit() {
        return testLimit;
    }
}
