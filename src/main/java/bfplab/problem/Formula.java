package bfplab.problem;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.objecthunter.exp4j.Expression;
import net.objecthunter.exp4j.ExpressionBuilder;
import net.objecthunter.exp4j.function.Function;

/** A typed expression in named variables, read by exp4j. */
public final class Formula {
    private static final int MAX_LENGTH = 10_000;
    private static final int MAX_DEPTH = 100;
    private static final List<String> FUNCTIONS = List.of(
            "sqrt", "cbrt", "exp", "expm1", "log", "ln", "log2", "log10", "log1p", "abs", "signum", "min", "max", "pow",
            "sin", "cos", "tan", "cot", "asin", "acos", "atan", "sinh", "cosh", "tanh", "floor", "ceil");
    private static final List<String> CONSTANTS = List.of("pi", "π", "e");
    private static final Pattern NUMBER_OR_NAME =
            Pattern.compile("[\\d.]+(?:[eE][+-]?\\d+)?|([\\p{L}_][\\p{L}\\d_.]*)(\\s*\\()?");

    private final String text;
    private final Expression expression;
    private final List<String> variables;
    private final int[] used;

    public Formula(String text, List<String> variables) {
        this.text = text;
        this.variables = List.copyOf(variables);
        String plain =
                text.replace('−', '-').replace('·', '*').replace('×', '*').replace("**", "^");
        checkSize(plain);
        checkNames(plain);
        expression = parse(plain);
        Set<String> names = expression.getVariableNames();
        used = IntStream.range(0, variables.size())
                .filter(i -> names.contains(variables.get(i)))
                .toArray();
    }

    public String text() {
        return text;
    }

    /** What the text may not mean as its author thinks. */
    public List<String> warnings() {
        return text.indexOf('%') < 0
                ? List.of()
                : List.of("“%” gives the remainder of a division, as in 7 % 3 = 1. For 5 per cent, write 0.05.");
    }

    /** The value for the variables in their declared order, or NaN where it has none. */
    public synchronized double evaluate(double... values) {
        for (int i : used) {
            expression.setVariable(variables.get(i), values[i]);
        }
        try {
            return expression.evaluate();
        } catch (ArithmeticException divisionByZero) {
            return Double.NaN;
        }
    }

    private static void checkSize(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new InvalidInputException(
                    "",
                    "The expression has " + Numbers.count(text.length()) + " characters. The limit is "
                            + Numbers.count(MAX_LENGTH) + ".");
        }
        int depth = 0;
        for (int i = 0; i < text.length() && depth >= 0; i++) {
            depth += "([{".indexOf(text.charAt(i)) >= 0 ? 1 : 0;
            depth -= ")]}".indexOf(text.charAt(i)) >= 0 ? 1 : 0;
            if (depth > MAX_DEPTH) {
                throw new InvalidInputException(
                        "", "The brackets are nested too deep. The limit is " + MAX_DEPTH + " levels.");
            }
        }
        if (depth != 0) {
            throw new InvalidInputException("", "The brackets do not match. Close each one that is opened.");
        }
    }

    /** exp4j alone would read x12 as x1 · 2, and sin x1 + 1 as sin(x1 + 1). */
    private void checkNames(String text) {
        Matcher token = NUMBER_OR_NAME.matcher(text);
        while (token.find()) {
            String name = token.group(1);
            if (name == null || variables.contains(name) || CONSTANTS.contains(name)) {
                continue;
            }
            if (!FUNCTIONS.contains(name)) {
                String known = variables.size() > 2
                        ? variables.get(0) + " to " + variables.get(variables.size() - 1)
                        : String.join(", ", variables);
                throw new InvalidInputException(
                        "",
                        "“" + name + "” is unknown. Use " + known + ", pi, e, or a function: "
                                + String.join(", ", FUNCTIONS) + ".");
            }
            if (token.group(2) == null) {
                throw new InvalidInputException("", "“" + name + "” needs brackets. Write " + name + "(…).");
            }
        }
    }

    private Expression parse(String text) {
        try {
            Expression parsed = new ExpressionBuilder(text)
                    .variables(new HashSet<>(variables))
                    .functions(
                            function("ln", 1, x -> Math.log(x[0])),
                            function("min", 2, x -> Math.min(x[0], x[1])),
                            function("max", 2, x -> Math.max(x[0], x[1])))
                    .build();
            if (!parsed.validate(false).isValid()) {
                throw new IllegalArgumentException("an operator or an operand is missing");
            }
            return parsed;
        } catch (RuntimeException fault) {
            // exp4j reports some syntax errors as null pointers or empty stacks.
            throw new InvalidInputException(
                    "",
                    "The expression cannot be read. Join numbers and names with + - * / ^, and write decimals with a point, as in 0.5*"
                            + variables.get(0) + "^2.",
                    fault);
        }
    }

    private static Function function(String name, int arguments, ToDoubleFunction<double[]> body) {
        return new Function(name, arguments) {
            @Override
            public double apply(double... values) {
                return body.applyAsDouble(values);
            }
        };
    }
}
