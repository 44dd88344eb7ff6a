package bfplab.solver;

import bfplab.solver.run.LineSnapshot;
import bfplab.solver.run.OuterNumbers;
import bfplab.solver.run.Totals;
import bfplab.support.Internal;

/** The step from x^k to x^{k+1}. NaN marks a number that the method does not have. */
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

    /** k. */
    public int index() {
        return numbers.earlier.outerIterations() + numbers.index;
    }

    /** x^{k+1}. */
    public double[] x() {
        return numbers.x;
    }

    /** ‖x^{k+1} − x^k‖. */
    public double norm() {
        return numbers.norm;
    }

    /** r(x^{k+1}). */
    public double residual() {
        return numbers.residual;
    }

    /** α_k, which is 1/ρ for the projection and extragradient methods. */
    public double alpha() {
        return numbers.alpha;
    }

    /** c_k. */
    public double proximalStep() {
        return numbers.proximalStep;
    }

    /** ε_k: how far x^{k+1} may be from the exact proximal point. */
    public double epsilon() {
        return numbers.epsilon;
    }

    /** δ_k. */
    public double provenContraction() {
        return numbers.provenContraction;
    }

    /** The factor by which the steps really shrank. */
    public double observedContraction() {
        return numbers.observedContraction;
    }

    /** What {@link StopRule#PAPER} compares with the tolerance. */
    public double paperStopValue() {
        return numbers.paperStopValue;
    }

    /** The count since the run began, as are the evaluations and the time. */
    public long innerIterations() {
        return totals().innerIterations();
    }

    /** Every call of F, the checks' included. */
    public long evaluations() {
        return totals().evaluations();
    }

    /** The evaluations of F that the method's own formulas have asked for. */
    public long methodEvaluations() {
        return totals().own().evaluations();
    }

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
