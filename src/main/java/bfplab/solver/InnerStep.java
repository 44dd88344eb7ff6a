package bfplab.solver;

import bfplab.solver.run.InnerNumbers;
import bfplab.solver.run.LineSnapshot;
import bfplab.support.Internal;

/**
 * The inner step from u^j to u^{j+1}, as an {@link Observer} sees it. NaN marks a number that the method does not have.
 *
 * <p>The solver reuses this object and its arrays. Do not change the arrays, and copy what you need after the call.
 */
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

    /** {@return the number k of the outer iteration that this step belongs to, from 0} */
    public int outer() {
        return numbers.earlierOuter + numbers.outer;
    }

    /** {@return the number j of this step, from 0 in each outer iteration} */
    public long index() {
        return numbers.index;
    }

    /** {@return the point u^j at which the step begins, in an array that the solver reuses} */
    public double[] from() {
        return numbers.from;
    }

    /** {@return the end of the step before it is projected onto the set, in an array that the solver reuses} */
    public double[] beforeProjection() {
        return numbers.beforeProjection;
    }

    /** {@return the point u^{j+1} at which the step ends, in an array that the solver reuses} */
    public double[] to() {
        return numbers.to;
    }

    /** {@return the length of the step, ‖u^{j+1} − u^j‖} */
    public double norm() {
        return numbers.norm;
    }

    /** {@return the regularisation α, or NaN} It is 1/ρ for the projection and extragradient methods. */
    public double alpha() {
        return numbers.alpha;
    }

    /** {@return the proximal step c_k, or NaN} */
    public double proximalStep() {
        return numbers.proximalStep;
    }

    /** {@return the left side of the inner test, or NaN} The test passes when this is at most {@link #testLimit}. */
    public double testValue() {
        return numbers.testValue;
    }

    /** {@return the right side of the inner test, or NaN} */
    public double testLimit() {
        return numbers.testLimit;
    }
}
