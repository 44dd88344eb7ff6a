package bfplab.solver;

import bfplab.problem.ConvexSet;
import bfplab.problem.Operator;
import bfplab.problem.VariationalInequality;
import bfplab.problem.Vectors;

/** The vectors of one run, and the only way to F, so that every call is counted. */
final class Workspace {
    /** A shorter step, relative to ‖x‖, is too blurred by rounding to measure a contraction with. */
    private static final double MEASURABLE = 1e-10;

    private static final double FAR = 1e30;

    final Operator operator;
    final ConvexSet set;
    final OuterStep step = new OuterStep();
    /** The point handed to the projection; free for other use between steps. */
    final double[] scratch;

    double[] x;
    double[] value;
    double[] next;
    double[] nextValue;
    /** ‖x^k‖. */
    double size;
    /** r(x^k). */
    double residual;

    long evaluations;
    long innerIterations;

    private final Observer observer;
    private final InnerStep inner = new InnerStep();
    private final double farthest;

    Workspace(VariationalInequality problem, double[] start, Observer observer) {
        this.operator = problem.operator();
        this.set = problem.set();
        this.observer = observer;
        x = start;
        value = vector();
        next = vector();
        nextValue = vector();
        scratch = vector();
        size = Vectors.norm(x);
        farthest = FAR * Math.max(1, size);
    }

    /** Whether anyone reads the steps. If not, numbers that serve only them need not be computed. */
    @SuppressWarnings("ReferenceEquality")
    boolean isObserved() {
        return observer != Observer.NONE;
    }

    double[] vector() {
        return new double[set.dimension()];
    }

    /** Evaluates F at a feasible point, and says whether it has a value there. */
    boolean tryEvaluate(double[] point, double[] result) {
        if (!Vectors.isFinite(point)) {
            return false;
        }
        evaluations++;
        operator.evaluate(point, result);
        return Vectors.isFinite(result);
    }

    void evaluate(double[] point, double[] result) {
        if (!tryEvaluate(point, result)) {
            throw new Halt(hasRunAway(Vectors.norm(point)) ? Status.DIVERGED : Status.UNDEFINED);
        }
    }

    boolean hasRunAway(double norm) {
        return !(norm <= farthest);
    }

    /** Writes P(from − length · direction) to {@code to}, leaving the point before projection in the scratch. */
    void projectStep(double[] from, double length, double[] direction, double[] to) {
        Vectors.descend(from, length, direction, scratch);
        set.project(scratch, to);
    }

    /** A step length that moves x by about its own size: the first guess where no L is known. */
    double guessStepLength() {
        double force = Vectors.norm(value);
        return force > 0 ? (size > 0 ? size : 1) / force : 1;
    }

    /** The ratio of two successive steps, or NaN if rounding blurs it. */
    static double contraction(double stepNorm, double previousNorm, double size) {
        return previousNorm > MEASURABLE * size ? stepNorm / previousNorm : Double.NaN;
    }

    void beginOuter(int k) {
        step.index = k;
        step.paperStopValue = Double.NaN;
        inner.outer = k;
        inner.index = 0;
    }

    /** Reports the step that projected the scratch onto {@code to}, under the α and c now in {@link #step}. */
    void reportInner(double[] from, double[] to, double norm, double testValue, double testLimit) {
        inner.from = from;
        inner.beforeProjection = scratch;
        inner.to = to;
        inner.norm = norm;
        inner.alpha = step.alpha;
        inner.proximalStep = step.proximalStep;
        inner.testValue = testValue;
        inner.testLimit = testLimit;
        innerIterations++;
        observer.onInnerStep(inner);
        inner.index++;
        if (observer.isCancelled()) {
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
