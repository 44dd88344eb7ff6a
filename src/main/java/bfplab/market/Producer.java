package bfplab.market;

import bfplab.problem.InvalidInputException;
import bfplab.problem.Require;
import java.util.List;
import java.util.stream.Stream;

/**
 * A firm with its conduct and its fixed cost.
 *
 * @param firm the firm's name, marginal cost and bounds
 * @param conjecture θ, the share of its own effect on the price that the firm takes into account. It is finite and 0 or
 *     more: 1 is Cournot's, and 0 takes the price as given
 * @param fixed a finite cost that lowers profit and changes no output. It is paid even at an output of 0
 */
public record Producer(Firm firm, double conjecture, double fixed) {
    /** The names of the numeric fields, as files spell them: {@link Firm#FIELDS}, then conjecture and fixed. */
    public static final List<String> FIELDS = Stream.concat(Firm.FIELDS.stream(), Stream.of("conjecture", "fixed"))
            .toList();

    /** {@link Firm#DEFAULT} with a conjecture of 1 and no fixed cost. */
    public static final Producer DEFAULT = of(Firm.DEFAULT);

    /**
     * Creates a producer.
     *
     * @throws InvalidInputException if {@code conjecture} is negative, or if either number is not finite
     */
    public Producer {
        Require.nonNegative("conjecture", conjecture);
        Require.finite("fixed", fixed);
    }

    /**
     * Creates a Cournot producer.
     *
     * @param firm the firm
     * @return the firm with a conjecture of 1 and no fixed cost
     */
    public static Producer of(Firm firm) {
        return new Producer(firm, 1, 0);
    }

    /**
     * Creates a producer from an array of its numbers.
     *
     * @param name the firm's name, which may be empty
     * @param numbers seven numbers, in the order of {@link #FIELDS}. The array is not kept
     * @return the producer
     * @throws InvalidInputException if a number is outside its range
     */
    public static Producer of(String name, double[] numbers) {
        return new Producer(Firm.of(name, numbers), numbers[5], numbers[6]);
    }

    /** {@return a new array of the numbers, in the order of {@link #FIELDS}} */
    public double[] numbers() {
        return new double[] {firm.slope(), firm.intercept(), firm.power(), firm.lower(), firm.upper(), conjecture, fixed
        };
    }

    /**
     * Returns one number by its name.
     *
     * @param field one of {@link #FIELDS}
     * @return the field's value
     * @throws IndexOutOfBoundsException if there is no such field
     */
    public double number(String field) {
        return numbers()[FIELDS.indexOf(field)];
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
    public Producer with(String field, double value) {
        double[] numbers = numbers();
        numbers[FIELDS.indexOf(field)] = value;
        return of(firm.name(), numbers);
    }

    /**
     * Returns a copy with another name.
     *
     * @param name the name, which may be empty
     * @return the changed copy
     */
    public Producer named(String name) {
        return new Producer(firm.named(name), conjecture, fixed);
    }
}
