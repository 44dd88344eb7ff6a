package bfplab.expression;

import bfplab.support.Spelling;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The names that a text may use, beside the functions, pi and e.
 *
 * @param isMethod whether F, P, norm, dot and the control words are known too
 */
public record Scope(Map<String, Term> names, boolean isMethod) {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\d_₀-₉]*");
    private static final Map<String, Term> CONSTANTS = Map.of(
            "pi", Term.constant("π", Math.PI), "π", Term.constant("π", Math.PI), "e", Term.constant("e", Math.E));
    private static final Map<String, Op> ALIASES = Map.of(
            "ln", Op.LOG, "signum", Op.SIGN, "√", Op.SQRT, "arcsin", Op.ASIN, "arccos", Op.ACOS, "arctan", Op.ATAN);

    /** Numbers with the slots 0, 1, …, and named constants. */
    public static Scope of(List<String> variables, Map<String, Double> constants) {
        Map<String, Term> names = new LinkedHashMap<>();
        IntStream.range(0, variables.size())
                .forEach(slot -> names.put(
                        plain(variables.get(slot)), Term.variable(variables.get(slot), slot, Term.Type.NUMBER)));
        constants.forEach((name, value) -> names.put(plain(name), Term.constant(name, value)));
        return new Scope(names, false);
    }

    public static boolean isName(String text) {
        return NAME.matcher(text).matches();
    }

    /** x₁ is x1. */
    public static String plain(String name) {
        StringBuilder plain = new StringBuilder();
        name.chars()
                .forEach(letter -> plain.append((char) (letter >= '₀' && letter <= '₉' ? letter - '₀' + '0' : letter)));
        return plain.toString();
    }

    Optional<Term> value(String name) {
        return Optional.ofNullable(names.getOrDefault(plain(name), CONSTANTS.get(name)));
    }

    public Optional<Op> function(String name) {
        return Optional.ofNullable(ALIASES.get(name))
                .or(() -> functions().filter(op -> op.symbol().equals(name)).findAny());
    }

    Stream<Op> functions() {
        return EnumSet.range(isMethod ? Op.OPERATOR : Op.POW, Op.TANH).stream();
    }

    /** What to say of a name that it lacks. */
    String adviceOn(String name, boolean isCalled) {
        List<String> functions = functions().map(Op::symbol).toList();
        List<String> known = List.copyOf(names.keySet());
        String near = Spelling.suggestion(
                name,
                isCalled ? Stream.concat(functions.stream(), known.stream()).toList() : known);
        if (!near.isEmpty()) {
            return near.strip();
        }
        if (isCalled) {
            return "The functions are " + String.join(", ", functions) + ".";
        }
        String listed = known.size() > 12
                ? String.join(", ", known.subList(0, 3)) + " … " + known.get(known.size() - 1)
                : String.join(", ", known);
        return isMethod
                ? "Make it a parameter, or give it a value in an earlier line."
                : "Use " + (listed.isEmpty() ? "" : listed + ", ") + "pi or e.";
    }
}
