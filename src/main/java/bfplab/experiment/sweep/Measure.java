package bfplab.experiment.sweep;

import bfplab.market.Welfare;
import bfplab.problem.Vectors;
import bfplab.scenario.Scenario;
import bfplab.solver.Report;
import bfplab.solver.Result;
import java.util.List;
import java.util.Optional;

/** A number that a sweep records for each run. */
public enum Measure {
    /** The method's own. */
    EVALUATIONS("methodEvaluations", "evaluations of F"),
    OUTER_ITERATIONS("outerIterations", "outer iterations"),
    INNER_ITERATIONS("innerIterations", "inner iterations"),
    TIME("solveMillis", "time in ms"),
    RESIDUAL("residual", "residual"),
    JACOBIANS("jacobians", "Jacobians"),
    PROJECTIONS("projections", "projections"),
    ALL_EVALUATIONS("evaluations", "evaluations with our checks"),
    PRICE("price", "price"),
    TOTAL("total", "total output"),
    CONSUMER_SURPLUS("consumerSurplus", "consumer surplus"),
    SURPLUS_CHANGE("surplusChange", "surplus against competition"),
    PROFIT("profit", "profit"),
    DEADWEIGHT_LOSS("deadweightLoss", "deadweight loss");

    public static final List<Measure> ALL = List.of(values());

    private final String field;
    private final String label;

    Measure(String field, String label) {
        this.field = field;
        this.label = label;
    }

    /** Its name in a result, and as a CSV column. */
    public String field() {
        return field;
    }

    public String label() {
        return label;
    }

    public boolean needsMarket() {
        return compareTo(PRICE) >= 0;
    }

    public boolean isWelfare() {
        return compareTo(CONSUMER_SURPLUS) >= 0;
    }

    double of(Scenario scenario, Report report, Optional<Welfare> welfare) {
        Result result = report.result();
        return switch (this) {
            case EVALUATIONS -> (double) report.methodEvaluations();
            case JACOBIANS -> (double) report.jacobians();
            case PROJECTIONS -> (double) report.projections();
            case ALL_EVALUATIONS -> (double) result.evaluations();
            case OUTER_ITERATIONS -> result.outerIterations();
            case INNER_ITERATIONS -> (double) result.innerIterations();
            case TIME -> result.solveMillis();
            case RESIDUAL -> result.residual();
            case PRICE ->
                scenario.market()
                        .map(market -> market.demand().price(Vectors.sum(result.x())))
                        .orElse(Double.NaN);
            case CONSUMER_SURPLUS -> welfare.map(Welfare::consumerSurplus).orElse(Double.NaN);
            case SURPLUS_CHANGE -> welfare.map(Welfare::surplusChange).orElse(Double.NaN);
            case PROFIT -> welfare.map(Welfare::profit).orElse(Double.NaN);
            case DEADWEIGHT_LOSS -> welfare.map(Welfare::deadweightLoss).orElse(Double.NaN);
            case TOTAL -> scenario.market().isPresent() ? Vectors.sum(result.x()) : Double.NaN;
        };
    }
}
