package bfplab.market;

import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.problem.Require;
import java.util.List;

/**
 * A firm with marginal cost intercept + slope · x^power, and with an output x between its bounds.
 *
 * @param name the firm's name, which may be empty
 * @param slope the factor of x^power, finite and 0 or more. The paper calls it α_i
 * @param intercept the marginal cost at an output of 0, any finite number. The paper calls it β_i
 * @param power the exponent of x, finite and above 0
 * @param lower the least output, finite and 0 or more
 * @param upper the greatest output, at least {@code lower}. It may be infinite
 */
public record Firm(String name, double slope, double intercept, double power, double lower, double upper) {
    /** The names of the numeric fields, as files spell them: slope, intercept, power, lower and upper. */
    public static final List<String> FIELDS = List.of("slope", "intercept", "power", "lower", "upper");

    /** A firm with no name, no costs, a power of 1, and any output from 0 upwards. */
    public static final Firm DEFAULT = new Firm("", 0, 0, 1, 0, Double.POSITIVE_INFINITY);

    /**
     * Creates a firm.
     *
     * @throws InvalidInputException if a number is NaN or outside the range given for its component
     */
    public Firm {
        Require.nonNegative("slope", slope);
        Require.finite("intercept", intercept);
        Require.positive("power", power);
        Require.nonNegative("lower", lower);
        if (!(lower <= upper)) {
            throw new InvalidInputException(
                    "lower",
                    "The lower bound " + Numbers.exact(lower) + " is above the upper bound " + Numbers.exact(upper)
                            + ". Make it less than or equal to the upper bound.");
        }
    }

    /**
     * Creates a firm from an array of its numbers.
     *
     * @param name the firm's name, which may be empty
     * @param numbers at least five numbers, in the order of {@link #FIELDS}. Further ones are ignored, and the array is
     *     not kept
     * @return the firm
     * @throws InvalidInputException if a number is outside its range
     */
    public static Firm of(String name, double[] numbers) {
        return new Firm(name, numbers[0], numbers[1], numbers[2], numbers[3], numbers[4]);
    }

    /** {@return a new array of the numbers, in the order of {@link #FIELDS}} */
    public double[] numbers() {
        return new double[] {slope, intercept, power, lower, upper};
    }

    /**
     * Returns a copy with one number changed.
     *
     * @param field one of {@link #FIELDS}
     * @param value the new number
     * @return the changed copy
     * @throws InvalidInputException if the value is outside its range, or leaves the lower bound above the upper one
     * @throws IndexOutOfBoundsException if there is no such field
     */
    public Firm with(String field, double value) {
        double[] numbers = numbers();
        numbers[FIELDS.indexOf(field)] = value;
        return of(name, numbers);
    }

    /**
     * Returns a copy with another name.
     *
     * @param newName the name, which may be empty
     * @return the changed copy
     */
    public Firm named(String newName) {
        return of(newName, numbers());
    }
}
