package bfplab.expression;

import java.util.Arrays;

/** Builds terms of numbers, leaving out what adds 0 or multiplies by 1. */
public final class Algebra {
    public static final Term ZERO = Term.number(0);
    static final Term ONE = Term.number(1);

    private Algebra() {}

    public static Term plus(Term a, Term b) {
        if (is(a, 0) || is(b, 0)) {
            return is(a, 0) ? b : a;
        }
        return b.op() == Op.NEGATE
                ? minus(a, b.first())
                : a.op() == Op.NEGATE ? minus(b, a.first()) : apply(Op.ADD, a, b);
    }

    public static Term minus(Term a, Term b) {
        return is(b, 0)
                ? a
                : is(a, 0) ? negated(b) : b.op() == Op.NEGATE ? apply(Op.ADD, a, b.first()) : apply(Op.SUBTRACT, a, b);
    }

    public static Term negated(Term a) {
        return is(a, 0) ? a : a.op() == Op.NEGATE ? a.first() : Term.of(Op.NEGATE, Term.Type.NUMBER, a);
    }

    static Term times(Term a, Term b) {
        if (is(a, 0) || is(b, 1)) {
            return a;
        }
        if (is(b, 0) || is(a, 1)) {
            return b;
        }
        if (a.op() == Op.NEGATE || b.op() == Op.NEGATE) {
            return negated(a.op() == Op.NEGATE ? times(a.first(), b) : times(a, b.first()));
        }
        return b.op() == Op.NUMBER ? apply(Op.MULTIPLY, b, a) : apply(Op.MULTIPLY, a, b);
    }

    static Term over(Term a, Term b) {
        return is(a, 0) || is(b, 1) ? a : apply(Op.DIVIDE, a, b);
    }

    static Term power(Term a, Term b) {
        return is(b, 1) ? a : is(b, 0) ? ONE : apply(Op.POW, a, b);
    }

    static Term apply(Op op, Term... arguments) {
        return Arrays.stream(arguments).allMatch(Algebra::isPlain)
                ? Term.number(op.apply(arguments[0].value(), arguments[arguments.length - 1].value()))
                : Term.of(op, Term.Type.NUMBER, arguments);
    }

    private static boolean is(Term term, double value) {
        return isPlain(term) && term.value() == value;
    }

    private static boolean isPlain(Term term) {
        return term.op() == Op.NUMBER && term.name().isEmpty();
    }
}
