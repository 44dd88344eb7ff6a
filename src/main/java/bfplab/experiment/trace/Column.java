package bfplab.experiment.trace;

/** A column of a trace. Outer row k describes x^k and the step that led to it; inner rows are single steps. */
public record Column(int index) {
    /** k. */
    public static final Column ITERATION = new Column(0);
    /** k − 1: the index of the step that led to x^k. */
    public static final Column STEP_INDEX = new Column(1);

    public static final Column STEP = new Column(2);
    public static final Column RESIDUAL = new Column(3);
    public static final Column EPSILON = new Column(4);
    public static final Column PROVEN_CONTRACTION = new Column(5);
    public static final Column OBSERVED_CONTRACTION = new Column(6);
    public static final Column TRUE_ERROR = new Column(7);
    /** The inner steps made so far, which is the position of a cursor. */
    public static final Column POSITION = new Column(8);

    /** The method's own. */
    public static final Column EVALUATIONS = new Column(9);

    /** The ratio of this outer step to the one before, which every method has. */
    public static final Column STEP_RATIO = new Column(10);

    /** The time of the first run, until {@link Run#measureTime} has replaced it by the method's own warm time. */
    public static final Column MILLIS = new Column(11);

    public static final Column INNER_POSITION = new Column(0);
    public static final Column INNER_STEP = new Column(1);
    /** The outer iteration that an inner step belongs to. */
    static final Column INNER_OUTER = new Column(2);

    /** One of the values of {@link Profile}. */
    public static Column profile(int value) {
        return new Column(MILLIS.index + 1 + value);
    }
}
