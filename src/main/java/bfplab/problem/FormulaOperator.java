package bfplab.problem;

import bfplab.expression.Gradient;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** An operator typed as one expression a coordinate, in x1, x2, … */
public final class FormulaOperator implements Operator {
    public static final int MAX_VARIABLES = 200;

    private final List<Formula> formulas = new ArrayList<>();

    private volatile List<Gradient> gradients = List.of();

    public FormulaOperator(List<String> expressions) {
        if (expressions.isEmpty() || expressions.size() > MAX_VARIABLES) {
            throw new InvalidInputException(
                    "operator",
                    "It has " + Numbers.count(expressions.size()) + " expressions. Give from 1 to the limit of "
                            + MAX_VARIABLES + ".");
        }
        List<String> variables = IntStream.rangeClosed(1, expressions.size())
                .mapToObj(i -> "x" + i)
                .toList();
        for (String expression : expressions) {
            try {
                formulas.add(new Formula(expression, variables));
            } catch (InvalidInputException fault) {
                throw new InvalidInputException(
                        "operator." + formulas.size(), "F" + (formulas.size() + 1) + ": " + fault.reason(), fault);
            }
        }
    }

    @Override
    public void evaluate(double[] x, double[] value) {
        for (int i = 0; i < value.length; i++) {
            value[i] = formulas.get(i).evaluate(x);
        }
    }

    @Override
    public Optional<Jacobian> jacobian(double[] x) {
        if (gradients.isEmpty()) {
            gradients = formulas.stream()
                    .map(formula -> new Gradient(formula.term()))
                    .toList();
        }
        double[][] rows = new double[x.length][x.length];
        IntStream.range(0, x.length).forEach(i -> gradients.get(i).evaluate(x, rows[i]));
        return Optional.of(new Jacobian.Dense(rows, false));
    }

    @Override
    public String whyNoLipschitz() {
        return "none can be computed from typed formulas";
    }

    @Override
    public List<String> warnings() {
        return formulas.stream()
                .flatMap(formula -> formula.warnings().stream())
                .limit(1)
                .toList();
    }
}
