package bfplab.experiment.study;

import bfplab.experiment.sweep.Measure;
import bfplab.problem.Numbers;
import bfplab.scenario.Document;
import bfplab.scenario.Section;
import bfplab.solver.Status;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * How one run of a study ended. A number that it lacks is NaN.
 *
 * @param status a result's status, or one of the constants here
 */
public record Outcome(
        String status, double iterations, double evaluations, double millis, double residual, String message) {
    public static final String REFUSED = "refused";
    static final String OVER_BUDGET = "over-budget";
    public static final Outcome NOT_RUN = without("not-run", "");

    static Outcome without(String status, String message) {
        return new Outcome(status, Double.NaN, Double.NaN, Double.NaN, Double.NaN, message);
    }

    public boolean isSolved() {
        return status.equals(Status.CONVERGED.id());
    }

    public double get(Measure measure) {
        return switch (measure) {
            case OUTER_ITERATIONS -> iterations;
            case EVALUATIONS -> evaluations;
            case TIME -> millis;
            case RESIDUAL -> residual;
            default -> Double.NaN;
        };
    }

    /** As a table prints it. */
    public String text(Measure measure) {
        double value = get(measure);
        return !Double.isFinite(value)
                ? ""
                : measure == Measure.RESIDUAL
                        ? String.format(Locale.ROOT, "%.1e", value)
                                .replaceFirst("e\\+?(-?)0?(?=\\d)", "e$1")
                                .replaceFirst("^0\\.0e0", "0")
                        : measure == Measure.TIME && value < 100
                                ? Numbers.rounded(value, 2)
                                : Numbers.count(Math.round(value));
    }

    Outcome timed(double warmMillis) {
        return new Outcome(status, iterations, evaluations, warmMillis, residual, message);
    }

    static Outcome read(Section run) {
        return new Outcome(
                run.text("status"),
                run.number("iterations", Double.NaN),
                run.number("evaluations", Double.NaN),
                run.number("millis", Double.NaN),
                run.number("residual", Double.NaN),
                run.text("message"));
    }

    Document toDocument() {
        Map<String, Object> entries = new TreeMap<>(Map.of(
                "status",
                status,
                "iterations",
                iterations,
                "evaluations",
                evaluations,
                "millis",
                millis,
                "residual",
                residual,
                "message",
                message));
        entries.values().removeIf(value -> value instanceof Double number && !Double.isFinite(number));
        return Document.of(entries);
    }
}
