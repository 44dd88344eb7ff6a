package bfplab.solver;

import bfplab.solver.run.LineSnapshot;
import bfplab.solver.run.OuterNumbers;
import bfplab.solver.run.Totals;
import bfplab.support.Internal;

/**
 * The outer step from x^k to x^{k+1}, as an {@link Observer} sees it. NaN marks a number that the method does not have.
 *
 * <p>The solver reuses this object and its array. Do not change the array, and copy what you need after the call.
 */
public final class OuterStep {
    private final OuterNumbers numbers;

    private final LineSnapshot.Source method;

    OuterStep(OuterNumbers numbers, LineSnapshot.Source method) {
        this.numbers = numbers;
        this.method = method;
    }

    @Internal
    public LineSnapshot.Source method() {
        return method;
    }

    /** {@return the number k of this step, from 0} */
    public int index() {
        return numbers.earlier.outerIterations() + numbers.index;
    }

    /** {@return the new iterate x^{k+1}, in an array that the solver reuses} */
    public double[] x() {
        return numbers.x;
    }

    /** {@return the length of the step, ‖x^{k+1} − x^k‖} */
    public double norm() {
        return numbers.norm;
    }

    /** {@return the residual ‖x − P(x − F(x))‖ at the new iterate} */
    public double residual() {
        return numbers.residual;
    }

    /** {@return the regularisation α_k, or NaN} It is 1/ρ for the projection and extragradient methods. */
    public double alpha() {
        return numbers.alpha;
    }

    /** {@return the proximal step c_k, or NaN} */
    public double proximalStep() {
        return numbers.proximalStep;
    }

    /** {@return the accuracy ε_k, or NaN} It says how far x^{k+1} may be from the exact proximal point. */
    public double epsilon() {
        return numbers.epsilon;
    }

    /** {@return the contraction factor δ_k that the theory gives, or NaN} */
    public double provenContraction() {
        return numbers.provenContraction;
    }

    /**
     * {@return the measured contraction factor, or NaN if none could be measured} For {@link Method#BFP}, and for a
     * typed loop that repeats a map, it is the largest ratio of successive inner steps. For {@link Method#BFP_ADAPTIVE}
     * it is the mean factor by which an inner step lowers the error. Otherwise it is the ratio of successive outer
     * steps.
     */
    public double observedContraction() {
        return numbers.observedContraction;
    }

    /**
     * {@return the number that {@link StopRule#PAPER} compares with the tolerance} It is NaN for a step in which
     * {@link Method#AUTO} only changes its method or its start.
     */
    public double paperStopValue() {
        return numbers.paperStopValue;
    }

    /** {@return the number of inner steps since the run began} */
    public long innerIterations() {
        return totals().innerIterations();
    }

    /** {@return the number of calls of F since the run began, those of the solver's checks included} */
    public long evaluations() {
        return totals().evaluations();
    }

    /** {@return the number of values of F that the method's own formulas have asked for since the run began} */
    public long methodEvaluations() {
        return totals().own().evaluations();
    }

    /** {@return the milliseconds since the run began, without the observer's work between outer iterations} */
    public double millis() {
        return totals().nanos() / 1e6;
    }

    @Internal
    public Totals totals() {
        return numbers.earlier.plus(numbers.totals);
    }

    /** Whether this step only goes to the point from which another method starts. */
    @Internal
    public boolean isNewStart() {
        return numbers.isNewStart;
    }
}
