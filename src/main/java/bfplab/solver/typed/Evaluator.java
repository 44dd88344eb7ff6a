package bfplab.solver.typed;

import static java.util.Objects.requireNonNull;

import bfplab.expression.Op;
import bfplab.expression.Term;
import bfplab.problem.Numbers;
import bfplab.problem.Vectors;
import bfplab.solver.run.Workspace;
import org.jspecify.annotations.Nullable;

/** Works out the terms of a typed method. Whoever is given a vector holds it, and must release it. */
final class Evaluator {
    /** By slot. */
    final double[] numbers;

    final boolean[] isSet;
    final VectorPool store;
    /** The two sides of the latest comparison. */
    final double[] sides = new double[2];

    private final Workspace work;
    private VectorPool.@Nullable Vector beforeProjection;
    private VectorPool.@Nullable Vector projected;

    /** A line that cannot be carried out. */
    static final class Stuck extends RuntimeException {
        Stuck(String reason) {
            super(reason, null, false, false);
        }
    }

    Evaluator(Workspace work, int slots) {
        numbers = new double[slots];
        isSet = new boolean[slots];
        store = new VectorPool(work, slots);
        this.work = work;
    }

    /** What P was given, if the vector is its latest result, and otherwise the vector itself. */
    double[] beforeProjection(VectorPool.Vector vector) {
        return vector.equals(projected) ? requireNonNull(beforeProjection).entries : vector.entries;
    }

    boolean holds(Term condition) {
        return switch (condition.op()) {
            case AND -> holds(condition.first()) && holds(condition.last());
            case OR -> holds(condition.first()) || holds(condition.last());
            case NOT -> !holds(condition.first());
            default -> {
                sides[0] = number(condition.first());
                sides[1] = number(condition.last());
                if (Double.isNaN(sides[0]) || Double.isNaN(sides[1])) {
                    throw new Stuck(
                            "one side of the comparison has no value, for example after 0/0. Use “if” to skip the line that computes it in that case.");
                }
                yield condition.op().apply(sides[0], sides[1]) == 1;
            }
        };
    }

    double number(Term term) {
        return switch (term.op()) {
            case NUMBER -> term.value();
            case VARIABLE -> numbers[slotOf(term)];
            case NORM, DOT -> {
                VectorPool.Vector a = vector(term.first());
                VectorPool.Vector b = term.op() == Op.DOT ? vector(term.last()) : a.held();
                double result = term.op() == Op.DOT ? Vectors.dot(a.entries, b.entries) : Vectors.norm(a.entries);
                store.release(a);
                store.release(b);
                yield result;
            }
            default -> term.op().apply(number(term.first()), term.arguments().size() > 1 ? number(term.last()) : 0);
        };
    }

    VectorPool.Vector vector(Term term) {
        return switch (term.op()) {
            case VARIABLE -> requireNonNull(store.named[slotOf(term)]).held();
            case OPERATOR -> {
                VectorPool.Vector point = vector(term.first());
                VectorPool.Vector value = store.operatorAt(point, term);
                store.release(point);
                yield value;
            }
            case PROJECT -> project(vector(term.first()));
            case ADD, SUBTRACT -> sum(term);
            default -> entrywise(term);
        };
    }

    private static double finite(double factor) {
        if (!Double.isFinite(factor)) {
            throw new Stuck(
                    "a vector's factor is " + Numbers.brief(factor)
                            + ", for example after a division by 0. Use “if” to skip the division in that case. k begins at 0, so divide by k + 1 instead of k.");
        }
        return factor;
    }

    private int slotOf(Term variable) {
        if (!isSet[variable.slot()]) {
            throw new Stuck("“" + variable.name()
                    + "” has no value yet, because the line that sets it was skipped. Give it a first value in init.");
        }
        return variable.slot();
    }

    private VectorPool.Vector project(VectorPool.Vector point) {
        if (!Vectors.isFinite(point.entries)) {
            throw new Stuck(
                    "P is given a vector that has no value: F is undefined at a point before it, or a number is too large. Use a shorter step, or project the point before you apply F.");
        }
        store.release(beforeProjection);
        store.release(projected);
        beforeProjection = point;
        projected = store.fresh(1);
        work.proximalStep(point.entries, 0, projected.entries);
        return projected.held();
    }

    /** a ± s·b in one pass, since nearly every step has that form. */
    private VectorPool.Vector sum(Term term) {
        VectorPool.Vector a = vector(term.first());
        Term rest = term.last();
        boolean isScaled = rest.op() == Op.MULTIPLY && rest.first().type() == Term.Type.NUMBER;
        double factor = (term.op() == Op.ADD ? -1 : 1) * (isScaled ? finite(number(rest.first())) : 1);
        VectorPool.Vector b = vector(isScaled ? rest.last() : rest);
        VectorPool.Vector result = store.over(a, a.weight - factor * b.weight);
        Vectors.descend(a.entries, factor, b.entries, result.entries);
        store.release(a);
        store.release(b);
        return result;
    }

    private VectorPool.Vector entrywise(Term term) {
        Op op = term.op();
        VectorPool.Vector a = term.first().type() == Term.Type.VECTOR ? vector(term.first()) : null;
        VectorPool.Vector b =
                term.arguments().size() > 1 && term.last().type() == Term.Type.VECTOR ? vector(term.last()) : null;
        double number =
                a == null ? number(term.first()) : b == null && term.arguments().size() > 1 ? number(term.last()) : 0;
        VectorPool.Vector operand = a != null ? a : requireNonNull(b);
        boolean scales = op == Op.MULTIPLY || op == Op.DIVIDE || op == Op.NEGATE;
        if (scales) {
            finite(op == Op.DIVIDE ? 1 / number : number);
        }
        VectorPool.Vector result = store.over(operand, scales ? op.apply(operand.weight, number) : operand.weight);
        double[] in = operand.entries;
        double[] out = result.entries;
        if (op == Op.MULTIPLY) {
            for (int i = 0; i < out.length; i++) {
                out[i] = number * in[i];
            }
        } else {
            for (int i = 0; i < out.length; i++) {
                out[i] = op.apply(in[i], a != null && b != null ? b.entries[i] : number);
            }
        }
        store.release(a);
        store.release(b);
        return result;
    }
}
