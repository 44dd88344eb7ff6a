package bfplab.experiment.sweep;

import bfplab.experiment.words.Failures;
import bfplab.market.Conduct;
import bfplab.market.MarketState;
import bfplab.market.Welfare;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Vectors;
import bfplab.scenario.Document;
import bfplab.scenario.Scenario;
import bfplab.solver.Observer;
import bfplab.solver.Report;
import bfplab.solver.Result;
import bfplab.solver.Status;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * How one run of a sweep ended.
 *
 * @param status a result's status, or {@link #REFUSED}
 * @param message why it was refused, or the run's warnings
 * @param measures in the order of {@link Measure}; NaN where there is none
 * @param variables the first few by name, as are the payoffs
 */
public record SweepCell(
        String status, String message, double[] measures, Map<String, Double> variables, Map<String, Double> payoffs) {
    private static final int MOST_NAMED = 12;
    public static final String REFUSED = "refused";

    static SweepCell solve(Supplier<Document> document, BooleanSupplier isCancelled) {
        try {
            Scenario scenario = Scenario.of(document.get());
            Report report = scenario.report(new Observer() {
                @Override
                public boolean isCancelled() {
                    return isCancelled.getAsBoolean();
                }
            });
            Result result = report.result();
            Optional<Welfare> welfare = scenario.market()
                    .filter(any -> result.isConverged())
                    .map(market -> Welfare.of(
                            new MarketState(market, result.x()), Welfare.benchmark(market, Conduct.COMPETITIVE)));
            Map<String, Double> variables = new LinkedHashMap<>();
            Map<String, Double> payoffs = new LinkedHashMap<>();
            // A market has measures of its own, and its firms may change from run to run.
            if (scenario.market().isEmpty()) {
                IntStream.range(0, Math.min(MOST_NAMED, result.x().length))
                        .forEach(i -> variables.put(scenario.model().variableKey(i), result.x()[i]));
                scenario.model().payoffs(result.x()).stream()
                        .limit(MOST_NAMED)
                        .forEach(payoff -> payoffs.put(payoff.kind() + " of " + payoff.player(), payoff.value()));
            }
            return new SweepCell(
                    result.status().id(),
                    String.join(" ", result.warnings()),
                    Measure.ALL.stream()
                            .mapToDouble(measure -> measure.of(scenario, report, welfare))
                            .toArray(),
                    variables,
                    payoffs);
        } catch (InvalidInputException refusal) {
            return without(REFUSED, Failures.message(refusal));
        }
    }

    /** A run that has no numbers. */
    public static SweepCell without(String status, String message) {
        return new SweepCell(status, message, Vectors.filled(Measure.ALL.size(), Double.NaN), Map.of(), Map.of());
    }

    public boolean isConverged() {
        return status.equals(Status.CONVERGED.id());
    }

    public double get(Measure measure) {
        return measures[Measure.ALL.indexOf(measure)];
    }

    /** The same with the lesser of two times, which is the warmer. */
    SweepCell withTimeAtMost(double millis) {
        double[] changed = measures.clone();
        changed[Measure.ALL.indexOf(Measure.TIME)] = Math.min(millis, get(Measure.TIME));
        return new SweepCell(status, message, changed, variables, payoffs);
    }
}
