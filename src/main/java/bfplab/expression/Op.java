package bfplab.expression;

import java.util.Locale;

/** What a term does. A function is typed by its name in lower case. */
public enum Op {
    NUMBER,
    VARIABLE,
    NEGATE,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST,
    EQUAL,
    UNEQUAL,
    AND,
    OR,
    NOT,
    /** F, P, norm and dot, which only typed methods have. */
    OPERATOR,
    PROJECT,
    NORM,
    DOT,
    POW,
    MIN,
    MAX,
    SQRT,
    CBRT,
    EXP,
    EXPM1,
    LOG,
    LOG2,
    LOG10,
    LOG1P,
    ABS,
    SIGN,
    FLOOR,
    CEIL,
    SIN,
    COS,
    TAN,
    COT,
    ASIN,
    ACOS,
    ATAN,
    SINH,
    COSH,
    TANH;

    public boolean isComparison() {
        return compareTo(LESS) >= 0 && compareTo(UNEQUAL) <= 0;
    }

    /** The value for numbers, in IEEE arithmetic. A truth is 1 or 0. */
    public double apply(double a, double b) {
        return switch (this) {
            case NEGATE -> -a;
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case REMAINDER -> a % b;
            case POW -> Math.pow(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case LESS -> a < b ? 1 : 0;
            case AT_MOST -> a <= b ? 1 : 0;
            case GREATER -> a > b ? 1 : 0;
            case AT_LEAST -> a >= b ? 1 : 0;
            case EQUAL -> a == b ? 1 : 0;
            case UNEQUAL -> a != b ? 1 : 0;
            default -> elementary(a);
        };
    }

    private double elementary(double a) {
        return switch (this) {
            case SQRT -> Math.sqrt(a);
            case CBRT -> Math.cbrt(a);
            case EXP -> Math.exp(a);
            case EXPM1 -> Math.expm1(a);
            case LOG -> Math.log(a);
            case LOG2 -> Math.log(a) / Math.log(2);
            case LOG10 -> Math.log10(a);
            case LOG1P -> Math.log1p(a);
            case ABS -> Math.abs(a);
            case SIGN -> a > 0 ? 1 : a < 0 ? -1 : 0;
            case FLOOR -> Math.floor(a);
            case CEIL -> Math.ceil(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case COT -> 1 / Math.tan(a);
            case ASIN -> Math.asin(a);
            case ACOS -> Math.acos(a);
            case ATAN -> Math.atan(a);
            case SINH -> Math.sinh(a);
            case COSH -> Math.cosh(a);
            case TANH -> Math.tanh(a);
            default -> throw new IllegalStateException(this + " is not a function of numbers");
        };
    }

    /** The sign of an operator, or the name of a function. */
    public String symbol() {
        return switch (this) {
            case NEGATE, SUBTRACT -> "−";
            case ADD -> "+";
            case MULTIPLY -> "·";
            case DIVIDE -> "/";
            case REMAINDER -> "%";
            case LESS -> "<";
            case AT_MOST -> "≤";
            case GREATER -> ">";
            case AT_LEAST -> "≥";
            case EQUAL -> "=";
            case UNEQUAL -> "≠";
            case OPERATOR -> "F";
            case PROJECT -> "P";
            default -> name().toLowerCase(Locale.ROOT);
        };
    }
}
