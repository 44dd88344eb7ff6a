package bfplab.scenario;

import bfplab.solver.Method;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Fills in what a document leaves out. It never fails, so that the window can show a draft that is not yet valid. */
public final class Defaults {
    private Defaults() {}

    /** The keys of {@code solver} that a method reads. It accepts the others, and ignores them. */
    public static Set<String> solverKeys(String method) {
        Set<String> keys = new HashSet<>(List.of("method", "tolerance"));
        if (!method.equals("direct")) {
            keys.addAll(List.of("stop", "maxIterations"));
        }
        keys.addAll(
                switch (method) {
                    case "bfp" -> List.of("alpha", "c", "epsilon", "innerStop", "lipschitz");
                    case "banach" -> List.of("alpha", "lipschitz", "modulus");
                    case "projection", "extragradient" -> List.of("step", "lipschitz");
                    default -> List.<String>of();
                });
        return keys;
    }

    public static Document complete(Document given) {
        Map<String, Object> ordered = new LinkedHashMap<>(Map.of("format", Scenario.FORMAT));
        ordered.putAll(given.entries());
        Document document = Document.of(ordered);
        if (document.has("problem.firms.random")) {
            document = fill(document, "problem.firms.random.seed", 1);
            document = fill(document, "problem.firms.random.slope", List.of(0, 20));
            document = fill(document, "problem.firms.random.intercept", List.of(0, 20));
        }
        document = fill(document, "solver", Document.EMPTY);
        document = fill(document, "solver.method", Method.BFP_ADAPTIVE.id());
        String method = document.text("solver.method");
        Set<String> keys = solverKeys(method);
        for (Map.Entry<String, Object> entry : List.<Map.Entry<String, Object>>of(
                Map.entry("tolerance", 1e-8),
                Map.entry("stop", "residual"),
                Map.entry("maxIterations", 100_000),
                Map.entry("alpha", Document.EMPTY),
                Map.entry("c", Document.EMPTY),
                Map.entry("epsilon", Document.EMPTY),
                Map.entry("innerStop", "a-priori"))) {
            if (keys.contains(entry.getKey())) {
                document = fill(document, "solver." + entry.getKey(), entry.getValue());
            }
        }
        return completePolicies(document, method);
    }

    private static Document completePolicies(Document given, String method) {
        Document document = fill(
                given,
                "solver.alpha.policy",
                method.equals("banach") && !given.has("solver.alpha.value") ? "optimal" : "constant");
        document = fill(document, "solver.c.policy", "fraction");
        document = fill(document, "solver.epsilon.policy", "capped");
        if (document.text("solver.alpha.policy").equals("constant")) {
            document = fill(document, "solver.alpha.value", 1.1);
        }
        if (document.text("solver.c.policy").equals("fraction")) {
            document = fill(document, "solver.c.value", 0.5);
        }
        return switch (document.text("solver.epsilon.policy")) {
            case "capped" -> fill(fill(document, "solver.epsilon.lambda", 0.5), "solver.epsilon.warmup", 1);
            case "power" -> fill(fill(document, "solver.epsilon.scale", 1), "solver.epsilon.exponent", 2);
            case "geometric" -> fill(fill(document, "solver.epsilon.scale", 1), "solver.epsilon.ratio", 0.5);
            default -> document;
        };
    }

    /** Sets the value if its section exists and lacks it. */
    private static Document fill(Document document, String path, Object value) {
        int dot = path.lastIndexOf('.');
        boolean hasSection = dot < 0 || document.get(path.substring(0, dot)).orElse("") instanceof Document;
        return hasSection && document.get(path).orElse(Document.Null.VALUE) == Document.Null.VALUE
                ? document.with(path, value)
                : document;
    }
}
