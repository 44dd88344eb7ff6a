package bfplab.solver;

import bfplab.solver.run.InnerNumbers;
import bfplab.solver.run.LineSnapshot;
import bfplab.support.Internal;

/** The step from u^j to u^{j+1}. NaN marks a number that the method does not have. */
public final class InnerStep {
    private final InnerNumbers numbers;

    private final LineSnapshot.Source method;

    InnerStep(InnerNumbers numbers, LineSnapshot.Source method) {
        this.numbers = numbers;
        this.method = method;
    }

    @Internal
    public LineSnapshot.Source method() {
        return method;
    }

    /** Which of its kinds of step the method made, in its own numbering. */
    @Internal
    public int phase() {
        return numbers.firstPhase + numbers.phase;
    }

    /** The share of a long inner loop that is done, roughly, or NaN. */
    @Internal
    public double progress() {
        return numbers.progress;
    }

    /** k. */
    public int outer() {
        return numbers.earlierOuter + numbers.outer;
    }

    /** j, from 0 in each outer iteration. */
    public long index() {
        return numbers.index;
    }

    public double[] from() {
        return numbers.from;
    }

    public double[] beforeProjection() {
        return numbers.beforeProjection;
    }

    public double[] to() {
        return numbers.to;
    }

    /** ‖u^{j+1} − u^j‖. */
    public double norm() {
        return numbers.norm;
    }

    /** α, which is 1/ρ for the projection and extragradient methods. */
    public double alpha() {
        return numbers.alpha;
    }

    /** c_k. */
    public double proximalStep() {
        return numbers.proximalStep;
    }

    /** The left side of the inner test, which passes when this is at most {@link #testLimit}. */
    public double testValue() {
        return numbers.testValue;
    }

    public double testLimit() {
        return numbers.testLimit;
    }
}
