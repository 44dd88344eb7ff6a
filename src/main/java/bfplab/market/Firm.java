package bfplab.market;

import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.problem.Require;
import java.util.List;

/**
 * A producer with marginal cost intercept + slope · x^power and output between its bounds. The paper writes α_i for the
 * slope and β_i for the intercept. The name may be empty, and the upper bound infinite.
 */
public record Firm(String name, double slope, double intercept, double power, double lower, double upper) {
    /** The numeric fields, as files name them. */
    public static final List<String> FIELDS = List.of("slope", "intercept", "power", "lower", "upper");

    public static final Firm DEFAULT = new Firm("", 0, 0, 1, 0, Double.POSITIVE_INFINITY);

    public Firm {
        Require.nonNegative("slope", slope);
        Require.finite("intercept", intercept);
        Require.positive("power", power);
        Require.nonNegative("lower", lower);
        if (!(lower <= upper)) {
            throw new InvalidInputException(
                    "lower",
                    "The lower bound " + Numbers.exact(lower) + " is above the upper bound " + Numbers.exact(upper)
                            + ". Make it at most that.");
        }
    }

    /** A firm from its numbers in the order of {@link #FIELDS}. */
    public static Firm of(String name, double[] numbers) {
        return new Firm(name, numbers[0], numbers[1], numbers[2], numbers[3], numbers[4]);
    }

    /** The numbers in the order of {@link #FIELDS}. */
    public double[] numbers() {
        return new double[] {slope, intercept, power, lower, upper};
    }

    public Firm with(String field, double value) {
        double[] numbers = numbers();
        numbers[FIELDS.indexOf(field)] = value;
        return of(name, numbers);
    }

    public Firm named(String newName) {
        return of(newName, numbers());
    }
}
