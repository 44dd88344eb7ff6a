package bfplab.support;

/** Whole numbers as Unicode subscripts and superscripts. */
public final class Scripts {
    private Scripts() {}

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
