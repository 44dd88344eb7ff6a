package bfplab.scenario;

import java.util.List;
import java.util.Map;

/** How settings and indices are written for people. */
public final class Symbols {
    private static final Map<String, String> NAMES = Map.ofEntries(
            Map.entry("problem.type", "problem"),
            Map.entry("problem.demand.type", "demand"),
            Map.entry("problem.demand.xi", "ξ"),
            Map.entry("problem.demand.gamma", "γ"),
            Map.entry("problem.demand.intercept", "demand intercept"),
            Map.entry("problem.demand.slope", "demand slope"),
            Map.entry("problem.firms.random.count", "n"),
            Map.entry("problem.firms.random.slope", "cost slopes"),
            Map.entry("problem.firms.random.slope.0", "lowest cost slope"),
            Map.entry("problem.firms.random.slope.1", "highest cost slope"),
            Map.entry("problem.firms.random.intercept", "cost intercepts"),
            Map.entry("problem.firms.random.intercept.0", "lowest cost intercept"),
            Map.entry("problem.firms.random.intercept.1", "highest cost intercept"),
            Map.entry("problem.set.type", "set"),
            Map.entry("solver.tolerance", "ε"),
            Map.entry("solver.maxIterations", "iteration limit"),
            Map.entry("solver.alpha.policy", "αₖ rule"),
            Map.entry("solver.alpha.value", "αₖ"),
            Map.entry("solver.alpha.expression", "αₖ"),
            Map.entry("solver.c.policy", "cₖ rule"),
            Map.entry("solver.c.value", "cₖ"),
            Map.entry("solver.epsilon.policy", "εₖ rule"),
            Map.entry("solver.epsilon.expression", "εₖ"),
            Map.entry("solver.epsilon.lambda", "λ"),
            Map.entry("solver.epsilon.warmup", "warm-up"),
            Map.entry("solver.epsilon.scale", "εₖ scale"),
            Map.entry("solver.epsilon.exponent", "εₖ exponent"),
            Map.entry("solver.epsilon.ratio", "εₖ ratio"),
            Map.entry("solver.innerStop", "inner stop"),
            Map.entry("solver.lipschitz", "L"),
            Map.entry("solver.modulus", "β"),
            Map.entry("solver.step", "ρ"));

    private Symbols() {}

    /** The short name of the setting at a path of this document. */
    public static String name(String path, Document document) {
        if (path.equals("solver.c.value") && document.text("solver.c.policy").equals("fraction")) {
            return "cₖ fraction θ";
        }
        List<String> keys = List.of(path.split("\\.", -1));
        if (keys.size() == 4 && keys.get(1).equals("firms") && keys.get(2).matches("\\d{1,9}")) {
            return keys.get(3) + " of firm " + (Integer.parseInt(keys.get(2)) + 1);
        }
        return NAMES.getOrDefault(path, path.replaceFirst("^(solver|problem(\\.firms\\.random|\\.set)?)\\.", ""));
    }

    public static String subscript(long number) {
        return shifted(number, "₀₁₂₃₄₅₆₇₈₉", '₋');
    }

    public static String superscript(long number) {
        return shifted(number, "⁰¹²³⁴⁵⁶⁷⁸⁹", '⁻');
    }

    private static String shifted(long number, String digits, char minus) {
        StringBuilder text = new StringBuilder();
        Long.toString(number).chars().forEach(digit -> text.append(digit == '-' ? minus : digits.charAt(digit - '0')));
        return text.toString();
    }
}
