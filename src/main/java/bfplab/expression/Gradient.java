package bfplab.expression;

import static bfplab.expression.Algebra.ONE;
import static bfplab.expression.Algebra.ZERO;
import static bfplab.expression.Algebra.apply;
import static bfplab.expression.Algebra.minus;
import static bfplab.expression.Algebra.negated;
import static bfplab.expression.Algebra.over;
import static bfplab.expression.Algebra.plus;
import static bfplab.expression.Algebra.power;
import static bfplab.expression.Algebra.times;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/** A term's exact partial derivatives, as terms. One backward pass finds them all, so they are no larger than it is. */
public final class Gradient {
    private static final Term TWO = Term.number(2);

    private final Map<Integer, Term> partials = new TreeMap<>();
    private final int[] slots;
    private final Tape tape;

    public Gradient(Term term) {
        List<Term> order = Term.inOrder(List.of(term));
        Set<Term> varying = new HashSet<>();
        order.stream()
                .filter(part ->
                        part.op() == Op.VARIABLE || part.arguments().stream().anyMatch(varying::contains))
                .forEachOrdered(varying::add);
        Map<Term, Term> weights = new HashMap<>(Map.of(term, ONE));
        for (int i = order.size() - 1; i >= 0; i--) {
            Term part = order.get(i);
            Term weight = weights.getOrDefault(part, ZERO);
            if (part.op() == Op.VARIABLE) {
                partials.merge(part.slot(), weight, Algebra::plus);
            }
            for (int argument = 0; argument < part.arguments().size(); argument++) {
                if (varying.contains(part.arguments().get(argument))) {
                    weights.merge(
                            part.arguments().get(argument), times(weight, slope(part, argument == 0)), Algebra::plus);
                }
            }
        }
        slots = partials.keySet().stream().mapToInt(slot -> slot).toArray();
        tape = new Tape(List.copyOf(partials.values()));
    }

    public Term partial(int slot) {
        return partials.getOrDefault(slot, ZERO);
    }

    /** Writes the gradient at x. At a kink of abs, min or max it takes the mean of the two sides. */
    public void evaluate(double[] x, double[] gradient) {
        double[] values = tape.values(x);
        Arrays.fill(gradient, 0);
        for (int i = 0; i < slots.length; i++) {
            gradient[slots[i]] = values[i];
        }
    }

    /** Whether the term is affine in its variables, as far as its form shows. */
    public static boolean isAffine(Term term) {
        return isAffine(term, slot -> true);
    }

    /** The same for some of its variables, while the others hold still. */
    public static boolean isAffine(Term term, IntPredicate varies) {
        Set<Term> varying = new HashSet<>();
        for (Term part : Term.inOrder(List.of(term))) {
            long count = part.arguments().stream().filter(varying::contains).count();
            boolean keeps = switch (part.op()) {
                case ADD, SUBTRACT, NEGATE -> true;
                case MULTIPLY -> count < 2;
                case DIVIDE -> !varying.contains(part.last());
                default -> count == 0;
            };
            if (!keeps) {
                return false;
            }
            if (count > 0 || (part.op() == Op.VARIABLE && varies.test(part.slot()))) {
                varying.add(part);
            }
        }
        return true;
    }

    /** The derivative of a term in its first or its second argument. */
    private static Term slope(Term term, boolean inFirst) {
        Term a = term.first();
        Term b = term.last();
        return switch (term.op()) {
            case ADD -> ONE;
            case SUBTRACT -> inFirst ? ONE : negated(ONE);
            case NEGATE -> negated(ONE);
            case MULTIPLY -> inFirst ? b : a;
            case DIVIDE -> inFirst ? over(ONE, b) : negated(over(a, power(b, TWO)));
            case REMAINDER -> inFirst ? ONE : over(minus(term, a), b);
            case POW -> inFirst ? times(b, power(a, minus(b, ONE))) : times(term, apply(Op.LOG, a));
            case MIN, MAX ->
                over(plus(ONE, apply(Op.SIGN, inFirst == (term.op() == Op.MAX) ? minus(a, b) : minus(b, a))), TWO);
            case SQRT -> over(ONE, times(TWO, term));
            case CBRT -> over(ONE, times(Term.number(3), power(term, TWO)));
            case EXP -> term;
            case EXPM1 -> apply(Op.EXP, a);
            case LOG -> over(ONE, a);
            case LOG2 -> over(Term.number(1 / Math.log(2)), a);
            case LOG10 -> over(Term.number(1 / Math.log(10)), a);
            case LOG1P -> over(ONE, plus(ONE, a));
            case ABS -> apply(Op.SIGN, a);
            case SIGN, FLOOR, CEIL -> ZERO;
            case SIN -> apply(Op.COS, a);
            case COS -> negated(apply(Op.SIN, a));
            case TAN -> plus(ONE, power(term, TWO));
            case COT -> negated(plus(ONE, power(term, TWO)));
            case ASIN -> over(ONE, apply(Op.SQRT, minus(ONE, power(a, TWO))));
            case ACOS -> negated(over(ONE, apply(Op.SQRT, minus(ONE, power(a, TWO)))));
            case ATAN -> over(ONE, plus(ONE, power(a, TWO)));
            case SINH -> apply(Op.COSH, a);
            case COSH -> apply(Op.SINH, a);
            case TANH -> minus(ONE, power(term, TWO));
            default -> throw new IllegalArgumentException(term.op() + " has no derivative");
        };
    }
}
