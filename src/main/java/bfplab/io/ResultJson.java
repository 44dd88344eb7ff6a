package bfplab.io;

import bfplab.problem.Vectors;
import bfplab.scenario.Document;
import bfplab.scenario.Scenario;
import bfplab.solver.Result;
import java.util.LinkedHashMap;
import java.util.Map;

/** A result in the form that {@code solve --json} prints. */
public final class ResultJson {
    private ResultJson() {}

    public static Document of(Scenario scenario, Result result) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("status", result.status().id());
        fields.put("method", result.method().id());
        fields.put("residual", result.residual());
        fields.put("outerIterations", result.outerIterations());
        fields.put("innerIterations", result.innerIterations());
        fields.put("evaluations", result.evaluations());
        fields.put("solveMillis", result.solveMillis());
        fields.put("warnings", result.warnings());
        scenario.market().ifPresent(market -> {
            double total = Vectors.sum(result.x());
            fields.put("total", total);
            fields.put("price", market.demand().price(total));
        });
        fields.put("x", result.x());
        return Document.of(fields);
    }
}
