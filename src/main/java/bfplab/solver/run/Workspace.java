package bfplab.solver.run;

import bfplab.problem.ConvexSet;
import bfplab.problem.Operator;
import bfplab.problem.VariationalInequality;
import bfplab.problem.Vectors;
import bfplab.solver.Status;

/** The vectors of one run, and the only way to F, so that every call is counted. */
public final class Workspace {
    /** A shorter step, relative to ‖x‖, is too blurred by rounding to measure a contraction with. */
    private static final double MEASURABLE = 1e-10;

    private static final double FAR = 1e30;

    public final Operator operator;
    public final ConvexSet set;
    public final OuterNumbers step;
    /** The point handed to the projection; free for other use between steps. */
    public final double[] scratch;

    public double[] x;
    public double[] value;
    public double[] next;
    public double[] nextValue;
    /** ‖x^k‖. */
    public double size;
    /** r(x^k). */
    public double residual;

    public long evaluations;
    long innerIterations;

    final Audience audience;
    private final InnerNumbers inner;
    private final double farthest;

    public Workspace(VariationalInequality problem, double[] start, Audience audience) {
        this.operator = problem.operator();
        this.set = problem.set();
        this.audience = audience;
        step = audience.outer();
        inner = audience.inner();
        x = start;
        value = vector();
        next = vector();
        nextValue = vector();
        scratch = vector();
        size = Vectors.norm(x);
        farthest = FAR * Math.max(1, size);
    }

    public boolean isObserved() {
        return audience.isPresent();
    }

    public double[] vector() {
        return new double[set.dimension()];
    }

    /** Evaluates F at a feasible point, and says whether it has a value there. */
    public boolean tryEvaluate(double[] point, double[] result) {
        if (!Vectors.isFinite(point)) {
            return false;
        }
        evaluations++;
        operator.evaluate(point, result);
        return Vectors.isFinite(result);
    }

    public void evaluate(double[] point, double[] result) {
        if (!tryEvaluate(point, result)) {
            throw new Halt(hasRunAway(Vectors.norm(point)) ? Status.DIVERGED : Status.UNDEFINED);
        }
    }

    public boolean hasRunAway(double norm) {
        return !(norm <= farthest);
    }

    /** Writes P(from − length · direction) to {@code to}, leaving the point before projection in the scratch. */
    public void projectStep(double[] from, double length, double[] direction, double[] to) {
        Vectors.descend(from, length, direction, scratch);
        set.project(scratch, to);
    }

    /** A step length that moves x by about its own size: the first guess where no L is known. */
    public double guessStepLength() {
        double force = Vectors.norm(value);
        return force > 0 ? (size > 0 ? size : 1) / force : 1;
    }

    /** The ratio of two successive steps, or NaN if rounding blurs it. */
    public static double contraction(double stepNorm, double previousNorm, double size) {
        return previousNorm > MEASURABLE * size ? stepNorm / previousNorm : Double.NaN;
    }

    /** Notes by what factor the step to {@link #next} is shorter than the outer step before. */
    public void observeContraction() {
        if (isObserved()) {
            step.observedContraction = contraction(Vectors.distance(next, x), step.norm, size);
        }
    }

    void beginOuter(int k) {
        step.index = k;
        step.paperStopValue = Double.NaN;
        inner.outer = k;
        inner.index = 0;
    }

    /** Reports the step that projected the scratch onto {@code to}, under the α and c now in {@link #step}. */
    public void reportInner(double[] from, double[] to, double norm, double testValue, double testLimit) {
        reportInner(from, scratch, to, norm, testValue, testLimit);
    }

    public void reportInner(
            double[] from, double[] beforeProjection, double[] to, double norm, double testValue, double testLimit) {
        inner.from = from;
        inner.beforeProjection = beforeProjection;
        inner.to = to;
        inner.norm = norm;
        inner.alpha = step.alpha;
        inner.proximalStep = step.proximalStep;
        inner.testValue = testValue;
        inner.testLimit = testLimit;
        innerIterations++;
        audience.observer().onInnerStep(audience.innerView());
        inner.index++;
        checkCancelled();
    }

    /** Sets what the next inner steps report as their phase and their progress. */
    public void enter(int phase, double progress) {
        inner.phase = phase;
        inner.progress = progress;
    }

    /** For long work between two inner steps. */
    void checkCancelled() {
        if (audience.observer().isCancelled()) {
            throw new Halt(Status.CANCELLED);
        }
    }

    /** Makes x^{k+1} the current iterate. The one before stays in {@code next}. */
    void moveOn() {
        double[] spare = x;
        x = next;
        next = spare;
        spare = value;
        value = nextValue;
        nextValue = spare;
        size = Vectors.norm(x);
        residual = set.residual(x, value, scratch);
    }
}
