package bfplab.ui.settings;

import bfplab.io.Examples;
import bfplab.problem.Numbers;
import bfplab.scenario.Document;
import bfplab.scenario.Edits;
import bfplab.scenario.Scenario;
import bfplab.solver.Constants;
import bfplab.solver.Method;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The options of each drop-down setting, and what choosing one does to the draft. */
final class Choices {
    record Option(String id, String title) {}

    private Choices() {}

    static List<Option> of(String key) {
        return switch (key) {
            case "problem.type" ->
                options("cournot", "Cournot market", "affine", "Affine operator", "formula", "Typed formulas");
            case "problem.demand.type" ->
                options("hyperbolic", "Hyperbolic: ξ/σ", "isoelastic", "Isoelastic", "linear", "Linear");
            case "problem.firms" -> options("random", "From ranges", "listed", "Each firm's own");
            case "problem.set.type" ->
                options("box", "Box", "ball", "Ball", "simplex", "Simplices", "polyhedron", "Polyhedron");
            case "solver.method" ->
                Arrays.stream(Method.values())
                        .map(method -> new Option(method.id(), method.title()))
                        .toList();
            case "solver.stop" -> options("residual", "Residual ≤ ε", "paper", "The paper's: step ≤ ε");
            case "solver.alpha.policy" ->
                options("constant", "Constant", "optimal", "Optimal", "formula", "Formula in k");
            case "solver.c.policy" -> options("fraction", "Fraction of its limit", "constant", "Constant");
            case "solver.epsilon.policy" ->
                options(
                        "capped",
                        "Capped at λε",
                        "power",
                        "Power of k + 1",
                        "geometric",
                        "Geometric",
                        "formula",
                        "Formula in k");
            case "solver.innerStop" ->
                options("a-priori", "A priori (the paper's)", "a-posteriori", "A posteriori", "steps", "A fixed count");
            default -> throw new IllegalArgumentException(key);
        };
    }

    static String chosen(String key, Document draft) {
        if (key.equals("problem.firms")) {
            return draft.has("problem.firms.random") ? "random" : "listed";
        }
        return draft.number(key).isPresent() ? "steps" : draft.text(key);
    }

    /** The new option starts from values that suit the last valid scenario, so that the charts go on making sense. */
    static Document choose(String key, String id, Document draft, Scenario last) {
        int n = last.problem().dimension();
        Optional<Constants> constants = last.solver().constants();
        return switch (key) {
            case "problem.type" -> withProblem(draft, id);
            case "problem.demand.type" -> draft.with("problem.demand", demand(id, draft, n));
            case "problem.firms" ->
                id.equals("listed")
                        ? last.market()
                                .map(market -> Edits.withFirms(draft, market.firms()))
                                .orElse(draft)
                        : draft.with(key, Document.EMPTY.with("random.count", n));
            case "problem.set.type" -> draft.with("problem.set", set(id, n));
            case "solver.method" -> Edits.withMethod(draft, id);
            case "solver.alpha.policy" ->
                draft.with(
                        "solver.alpha",
                        alpha(
                                id,
                                last.settings().method() == Method.BANACH
                                        ? constants.map(Constants::alpha).orElse(1.0)
                                        : 1.1));
            case "solver.c.policy" ->
                draft.with("solver.c.policy", id)
                        .with(
                                "solver.c.value",
                                id.equals("fraction")
                                        ? 0.5
                                        : Numbers.round(
                                                constants
                                                        .map(Constants::proximalStep)
                                                        .filter(Double::isFinite)
                                                        .orElse(0.001),
                                                3));
            case "solver.epsilon.policy" ->
                draft.with(
                        "solver.epsilon",
                        id.equals("formula") ? policy(id).with("expression", "1/(k+1)^2") : policy(id));
            case "solver.innerStop" -> id.equals("steps") ? draft.with(key, 2) : draft.with(key, id);
            default -> draft.with(key, id);
        };
    }

    private static Document withProblem(Document draft, String type) {
        Object problem = type.equals("formula")
                ? Document.EMPTY
                        .with("type", type)
                        .with("operator", List.of("x1^3 + x2 - 2", "exp(x2) - x1 - 1"))
                        .with("set", set("box", 2))
                : Examples.get(type.equals("cournot") ? Examples.OPENING : "strongly-monotone")
                        .get("problem")
                        .orElseThrow();
        Document changed = draft.with("problem", problem)
                .without("start")
                .without("solver.lipschitz")
                .without("solver.modulus")
                .without("solver.step");
        String method = draft.text("solver.method");
        return method.equals("direct") || (type.equals("formula") && method.equals("bfp"))
                ? Edits.withMethod(changed, Method.BFP_ADAPTIVE.id())
                : changed;
    }

    private static Document demand(String type, Document draft, int firms) {
        Document demand = Document.EMPTY.with("type", type);
        if (type.equals("linear")) {
            return demand.with("intercept", 150).with("slope", Numbers.round(12.0 / firms, 3));
        }
        demand = demand.with("xi", draft.number("problem.demand.xi").orElse(500.0 * firms));
        return type.equals("isoelastic") ? demand.with("gamma", 1.1) : demand;
    }

    private static Document set(String type, int n) {
        Document set = Document.EMPTY.with("type", type);
        return switch (type) {
            case "box" -> set.with("lower", 0).with("upper", 5);
            case "ball" -> set.with("radius", 1);
            case "simplex" -> set.with("sizes", List.of(n)).with("totals", List.of(1));
            default -> set.with("matrix", List.of(Collections.nCopies(n, 1))).with("bound", List.of(1));
        };
    }

    private static Document alpha(String id, double value) {
        return switch (id) {
            case "constant" -> policy(id).with("value", Numbers.round(value, 3));
            case "formula" -> policy(id).with("expression", Numbers.brief(value) + " + 1/(k+1)");
            default -> policy(id);
        };
    }

    private static Document policy(String id) {
        return Document.EMPTY.with("policy", id);
    }

    private static List<Option> options(String... idsAndTitles) {
        return IntStream.range(0, idsAndTitles.length / 2)
                .mapToObj(i -> new Option(idsAndTitles[2 * i], idsAndTitles[2 * i + 1]))
                .toList();
    }
}
