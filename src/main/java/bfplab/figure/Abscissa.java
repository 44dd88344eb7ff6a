package bfplab.figure;

import bfplab.experiment.trace.Column;
import bfplab.plot.Scale;

/** What the convergence charts run along. */
public enum Abscissa {
    ITERATIONS("outer iteration k"),
    EVALUATIONS("evaluations of F"),
    TIME("time in ms");

    private final String label;

    Abscissa(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The column for a property of x^k, or else for one of the step that led to it. */
    public Column column(boolean ofStep) {
        return switch (this) {
            case ITERATIONS -> ofStep ? Column.STEP_INDEX : Column.ITERATION;
            case EVALUATIONS -> Column.EVALUATIONS;
            case TIME -> Column.MILLIS;
        };
    }

    public Scale scale(boolean logarithmic) {
        return new Scale(label, logarithmic ? Scale.Kind.LOG : this == TIME ? Scale.Kind.LINEAR : Scale.Kind.WHOLE);
    }
}
