package bfplab.experiment.study;

import bfplab.experiment.sweep.Measure;
import bfplab.experiment.trace.Tally;
import bfplab.problem.Numbers;
import bfplab.scenario.Document;
import bfplab.scenario.DocumentReader;
import bfplab.solver.Status;
import bfplab.solver.run.Work;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * How one run of a study ended.
 *
 * @param status a result's status, or one of the constants here
 * @param numbers by their keys in a saved comparison. They are taken where the residual first met the tolerance
 */
public record Outcome(String status, Map<String, Double> numbers, String message) {
    public static final String REFUSED = "refused";
    static final String OVER_BUDGET = "over-budget";

    /** The residual met the tolerance, but no solution was confirmed near that point. */
    public static final String UNCONFIRMED = "unconfirmed";

    public static final Outcome NOT_RUN = without("not-run", "");

    private static final String DIAGONALS = "diagonals";
    private static final Map<Measure, String> OLDER_KEYS =
            Map.of(Measure.OUTER_ITERATIONS, "iterations", Measure.TIME, "millis");

    static Outcome without(String status, String message) {
        return new Outcome(status, Map.of(), message);
    }

    static Outcome at(Tally.Point point, String status, String message) {
        Work own = point.totals().own();
        return new Outcome(status, Map.of(DIAGONALS, (double) own.diagonals()), message)
                .with(Measure.OUTER_ITERATIONS, point.totals().outerIterations())
                .with(Measure.EVALUATIONS, (double) own.evaluations())
                .with(Measure.ALL_EVALUATIONS, (double) point.totals().evaluations())
                .with(Measure.PROJECTIONS, (double) own.projections())
                .with(Measure.JACOBIANS, (double) own.jacobians())
                .with(Measure.RESIDUAL, point.residual());
    }

    private static String key(Measure measure) {
        return OLDER_KEYS.getOrDefault(measure, measure.field());
    }

    Outcome with(Measure measure, double value) {
        Map<String, Double> changed = new TreeMap<>(numbers);
        if (Double.isFinite(value)) {
            changed.put(key(measure), value);
        }
        return new Outcome(status, changed, message);
    }

    public boolean isSolved() {
        return status.equals(Status.CONVERGED.id());
    }

    public boolean isUnconfirmed() {
        return status.equals(UNCONFIRMED);
    }

    /** Whether its counts include our checks, as all counts of version 1.1 do. */
    boolean hasNoOwnCounts() {
        return numbers.containsKey(key(Measure.ALL_EVALUATIONS)) && !numbers.containsKey(key(Measure.EVALUATIONS));
    }

    /** NaN if it has none. */
    public double get(Measure measure) {
        return numbers.getOrDefault(key(measure), Double.NaN);
    }

    /** The same, but a run that has no counts of its own shows all its evaluations. */
    double shown(Measure measure) {
        return get(measure == Measure.EVALUATIONS && hasNoOwnCounts() ? Measure.ALL_EVALUATIONS : measure);
    }

    double diagonals() {
        return numbers.getOrDefault(DIAGONALS, 0.0);
    }

    /** As a table prints it. */
    public String text(Measure measure) {
        double value = shown(measure);
        if (Double.isNaN(value)) {
            return "";
        }
        if (measure == Measure.RESIDUAL) {
            return String.format(Locale.ROOT, "%.1e", value)
                    .replaceFirst("e\\+?(-?)0?(?=\\d)", "e$1")
                    .replaceFirst("^0\\.0e0", "0");
        }
        return measure == Measure.TIME && value < 100 ? Numbers.rounded(value, 2) : Numbers.count(Math.round(value));
    }

    static Outcome read(DocumentReader run) {
        Map<String, Double> numbers = new TreeMap<>();
        Stream.concat(Measure.ALL.stream().map(Outcome::key), Stream.of(DIAGONALS))
                .filter(run::has)
                .forEach(key -> numbers.put(key, run.number(key)));
        return new Outcome(run.text("status"), numbers, run.text("message"));
    }

    Document toDocument() {
        return Document.of(numbers).with("status", status).with("message", message);
    }
}
