package bfplab.expression;

/** What may be done with numbers, vectors and truths. */
final class Types {
    private Types() {}

    /** An operation that its arguments do not allow. */
    static final class Mismatch extends Exception {
        private final String remedy;

        Mismatch(String remedy) {
            this.remedy = remedy;
        }

        String remedy() {
            return remedy;
        }
    }

    /** The type of the result. An operation of one argument has it twice. */
    static Term.Type of(Op op, Term.Type a, Term.Type b) throws Mismatch {
        if (op == Op.AND || op == Op.OR || op == Op.NOT) {
            return provided(
                    a == Term.Type.TRUTH && b == a, a, "“" + op.symbol() + "” needs comparisons, such as a <= b.");
        }
        if (a == Term.Type.TRUTH || b == Term.Type.TRUTH) {
            throw new Mismatch("A comparison is not a number, so you cannot calculate with it. Use a number here.");
        }
        int vectors = (a == Term.Type.VECTOR ? 1 : 0) + (b == Term.Type.VECTOR ? 1 : 0);
        Term.Type wider = vectors > 0 ? Term.Type.VECTOR : Term.Type.NUMBER;
        return switch (op) {
            case ADD, SUBTRACT ->
                provided(
                        a == b,
                        a,
                        "A number and a vector cannot be added or subtracted. Multiply the number by a vector, or take the vector's norm.");
            case MULTIPLY ->
                provided(
                        vectors < 2,
                        wider,
                        "A vector cannot be multiplied by a vector. Write dot(a, b) for their inner product.");
            case DIVIDE -> provided(b == Term.Type.NUMBER, a, "You cannot divide by a vector. Divide by its norm(…).");
            case POW, REMAINDER ->
                provided(
                        vectors == 0,
                        a,
                        "You cannot take a power or a remainder of a vector. Write norm(…)^2 for its squared length.");
            case OPERATOR, PROJECT -> provided(vectors == 2, a, op.symbol() + " takes a vector, and this is a number.");
            case NORM, DOT ->
                provided(
                        vectors == 2,
                        Term.Type.NUMBER,
                        op.symbol() + " takes vectors. For a number, write abs(…) or a product.");
            default ->
                op.isComparison()
                        ? provided(
                                vectors == 0,
                                Term.Type.TRUTH,
                                "Vectors cannot be compared. Compare numbers, such as norm(y - x).")
                        : wider;
        };
    }

    private static Term.Type provided(boolean holds, Term.Type type, String remedy) throws Mismatch {
        if (!holds) {
            throw new Mismatch(remedy);
        }
        return type;
    }
}
