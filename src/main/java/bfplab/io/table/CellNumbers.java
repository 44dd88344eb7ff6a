package bfplab.io.table;

import bfplab.problem.InvalidInputException;
import bfplab.problem.Require;
import bfplab.support.Spelling;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the numbers of one table. Whether its point or its comma is the decimal mark is learnt from the cells that leave
 * no doubt, so that one like 1,234 is read only when the rest of the table settles it.
 */
final class CellNumbers {
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,'’\\h])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)([.,])\\d*)?");
    private static final Pattern PLAIN = Pattern.compile("[+-]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][+-]?\\d+)?");

    private final char separator;
    private boolean pointIsDecimal;
    private boolean commaIsDecimal;

    CellNumbers(char separator) {
        this.separator = separator;
    }

    /** The cell's value, or nothing if it is ambiguous and must wait for {@link #settle}. */
    OptionalDouble read(String cell) {
        String text = cell.replace('−', '-');
        if (isSimple(text)) {
            pointIsDecimal |= text.indexOf('.') >= 0;
            return OptionalDouble.of(Double.parseDouble(text));
        }
        if (AMBIGUOUS.matcher(text).matches()) {
            return OptionalDouble.empty();
        }
        Matcher grouped = GROUPED.matcher(text);
        if (grouped.matches()) {
            pointIsDecimal |= grouped.group(1).equals(",");
            commaIsDecimal |= grouped.group(1).equals(".");
            text = text.replace(grouped.group(1), "");
        } else if (!PLAIN.matcher(text).matches()) {
            throw new InvalidInputException(
                    "",
                    "“" + Spelling.shortened(cell)
                            + "” is not a number. Write one such as 2.5, or leave the cell empty for the default.");
        }
        pointIsDecimal |= text.indexOf('.') >= 0;
        commaIsDecimal |= text.indexOf(',') >= 0;
        return OptionalDouble.of(Require.finite("", Double.parseDouble(text.replace(',', '.'))));
    }

    /** Reads an ambiguous cell once the whole table has been seen. */
    double settle(String cell) {
        String text = cell.replace('−', '-');
        boolean hasPoint = text.indexOf('.') >= 0;
        // Where commas part the cells, a point is the decimal mark unless some cell says otherwise.
        boolean point = pointIsDecimal || (hasPoint && !commaIsDecimal && separator == ',');
        if (point == commaIsDecimal) {
            throw new InvalidInputException(
                    "",
                    "“" + cell + "” is ambiguous: its " + (hasPoint ? "point" : "comma")
                            + " may mark decimals or thousands. Write " + text.replaceAll("[.,]", "") + " or " + text
                            + "0.");
        }
        return Double.parseDouble(point == hasPoint ? text.replace(',', '.') : text.replaceAll("[.,]", ""));
    }

    /** Digits with at most one point that is not followed by exactly three: nearly every cell, without a pattern. */
    private static boolean isSimple(String text) {
        int point = text.indexOf('.');
        for (int i = 0; i < text.length(); i++) {
            if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        return text.length() < 300 && (point < 0 || (text.length() > 1 && text.length() - point != 4));
    }
}
