package bfplab.problem.constrained;

import bfplab.expression.Algebra;
import bfplab.expression.ExpressionException;
import bfplab.expression.Gradient;
import bfplab.expression.Op;
import bfplab.expression.Scope;
import bfplab.expression.Syntax;
import bfplab.expression.Tape;
import bfplab.expression.Term;
import bfplab.problem.Box;
import bfplab.problem.Constraint;
import bfplab.problem.Description;
import bfplab.problem.FormulaOperator;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Names;
import bfplab.problem.Numbers;
import bfplab.problem.Require;
import bfplab.problem.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Sorts typed lines into bounds, linear constraints and curved ones. */
public final class ConstraintReader {
    private static final int MOST_LINES = 2000;
    private static final double ROUNDING = 16 * Math.ulp(1.0);
    private static final Set<Op> KINKED = Set.of(Op.ABS, Op.MIN, Op.MAX);

    private final double[] lower;
    private final double[] upper;

    /** How far rounding may have moved each variable's bounds. */
    private final double[] rounding;

    private final List<Constraint> constraints = new ArrayList<>();

    private ConstraintReader(int dimension) {
        rounding = new double[dimension];
        lower = Vectors.filled(dimension, Double.NEGATIVE_INFINITY);
        upper = Vectors.filled(dimension, Double.POSITIVE_INFINITY);
    }

    public static Description read(List<String> lines, Names names) {
        Require.that(
                lines.size() <= MOST_LINES, "list", lines.size(), "at most " + Numbers.count(MOST_LINES) + " lines");
        ConstraintReader reader = new ConstraintReader(names.variables().size());
        Scope scope = names.scope();
        for (int line = 0; line < lines.size(); line++) {
            String text = lines.get(line).strip();
            try {
                if (!text.isEmpty()) {
                    Term.inOrder(List.of(Syntax.condition(text, scope))).stream()
                            .filter(term -> term.op().isComparison())
                            .forEach(comparison -> reader.add(text, comparison));
                }
            } catch (ExpressionException | InvalidInputException fault) {
                throw new InvalidInputException(
                        "list." + line,
                        "Constraint " + (line + 1) + ": "
                                + (fault instanceof ExpressionException placed ? placed.placed() : fault.getMessage()),
                        fault);
            }
        }
        reader.joinBoundsThatOnlyRoundingParts();
        IntStream.range(0, reader.lower.length)
                .filter(i -> reader.lower[i] > reader.upper[i])
                .findFirst()
                .ifPresent(i -> {
                    throw new InvalidInputException(
                            "list",
                            "No point meets all the constraints: "
                                    + names.variables().get(i) + " must be at least "
                                    + Numbers.rounded(reader.lower[i], 13)
                                    + " and at most " + Numbers.rounded(reader.upper[i], 13)
                                    + ". Make one of these constraints less strict.");
                });
        return new Description(new Box(reader.lower, reader.upper), List.copyOf(reader.constraints));
    }

    /** 3*x = 0.3 and x ≥ 0.1 leave one point, although 0.3/3 is computed as a little less than 0.1. */
    private void joinBoundsThatOnlyRoundingParts() {
        for (int i = 0; i < lower.length; i++) {
            if (lower[i] > upper[i] && lower[i] - upper[i] <= rounding[i]) {
                lower[i] = Numbers.exact(lower[i]).length()
                                <= Numbers.exact(upper[i]).length()
                        ? lower[i]
                        : upper[i];
                upper[i] = lower[i];
            }
        }
    }

    /** The set must be closed, so &lt; is read as ≤. */
    private void add(String text, Term comparison) {
        Op op = comparison.op();
        Term excess = op == Op.GREATER || op == Op.AT_LEAST
                ? Algebra.minus(comparison.last(), comparison.first())
                : Algebra.minus(comparison.first(), comparison.last());
        if (op == Op.UNEQUAL || (op == Op.EQUAL && !Gradient.isAffine(excess))) {
            throw new InvalidInputException(
                    "",
                    "This constraint gives a set that is not convex. An equality must be linear; otherwise use <= or >=.");
        }
        if (Gradient.isAffine(excess)) {
            double[] origin = new double[lower.length];
            addLinear(
                    text,
                    excess,
                    op == Op.EQUAL,
                    ROUNDING * Vectors.largest(new Tape(comparison.arguments()).values(origin)));
        } else if (excess.mayJump() || excess.appliesToAVariable(KINKED)) {
            throw new InvalidInputException(
                    "",
                    "A constraint must be smooth and convex. Write abs, min or max as several lines: abs(x1) <= 1 is -1 <= x1 <= 1.");
        } else {
            Require.that(
                    lower.length <= FormulaOperator.MAX_VARIABLES,
                    "",
                    lower.length,
                    "at most " + FormulaOperator.MAX_VARIABLES + " variables when a constraint is not linear");
            constraints.add(new CurvedConstraint(text, excess, lower.length));
        }
    }

    /** The bound is the difference of the constants on the two sides, and has the given rounding error. */
    private void addLinear(String text, Term excess, boolean isEquality, double error) {
        double[] origin = new double[lower.length];
        double[] normal = new double[lower.length];
        new Gradient(excess).evaluate(origin, normal);
        double bound = -new Tape(List.of(excess)).value(origin);
        int[] used =
                IntStream.range(0, normal.length).filter(i -> normal[i] != 0).toArray();
        if (!Vectors.isFinite(normal) || !Double.isFinite(bound)) {
            throw new InvalidInputException("", "It has no value. Check for a division by 0.");
        }
        if (used.length == 0 && (isEquality ? Math.abs(bound) : -bound) > error) {
            throw new InvalidInputException(
                    "", "No point meets it, because it is false for all values of the variables. Change or remove it.");
        }
        if (used.length == 1) {
            int i = used[0];
            double limit = bound / normal[i] + 0.0;
            rounding[i] = Math.max(rounding[i], error / Math.abs(normal[i]));
            upper[i] = isEquality || normal[i] > 0 ? Math.min(upper[i], limit) : upper[i];
            lower[i] = isEquality || normal[i] < 0 ? Math.max(lower[i], limit) : lower[i];
        } else if (used.length > 1) {
            constraints.add(new Constraint.Linear(text, normal, bound, isEquality));
        }
    }
}
