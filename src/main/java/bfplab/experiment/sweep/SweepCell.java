package bfplab.experiment.sweep;

import bfplab.experiment.words.Failures;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Vectors;
import bfplab.scenario.Document;
import bfplab.scenario.Scenario;
import bfplab.solver.Observer;
import bfplab.solver.Result;
import bfplab.solver.Status;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * How one run of a sweep ended.
 *
 * @param status a result's status, or {@link #REFUSED}
 * @param message why it was refused, or the run's warnings
 * @param measures in the order of {@link Measure}; NaN where there is none
 */
public record SweepCell(String status, String message, double[] measures) {
    public static final String REFUSED = "refused";

    static SweepCell solve(Supplier<Document> document, BooleanSupplier isCancelled) {
        try {
            Scenario scenario = Scenario.of(document.get());
            Result result = scenario.solve(new Observer() {
                @Override
                public boolean isCancelled() {
                    return isCancelled.getAsBoolean();
                }
            });
            return new SweepCell(
                    result.status().id(),
                    String.join(" ", result.warnings()),
                    Measure.ALL.stream()
                            .mapToDouble(measure -> measure.of(scenario, result))
                            .toArray());
        } catch (InvalidInputException | OutOfMemoryError refusal) {
            return new SweepCell(REFUSED, Failures.message(refusal), Vectors.filled(Measure.ALL.size(), Double.NaN));
        }
    }

    public boolean isConverged() {
        return status.equals(Status.CONVERGED.id());
    }

    public double get(Measure measure) {
        return measures[Measure.ALL.indexOf(measure)];
    }
}
