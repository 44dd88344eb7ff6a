package bfplab.market;

import bfplab.problem.Require;
import java.util.List;
import java.util.stream.Stream;

/**
 * A firm with its conduct and its fixed cost.
 *
 * @param conjecture θ: how much of its own effect on the price it reckons with. 1 is Cournot's, and 0 takes the price as given
 * @param fixed a cost that lowers profit and moves no output
 */
public record Producer(Firm firm, double conjecture, double fixed) {
    /** The numeric fields, as files name them. */
    public static final List<String> FIELDS = Stream.concat(Firm.FIELDS.stream(), Stream.of("conjecture", "fixed"))
            .toList();

    public static final Producer DEFAULT = of(Firm.DEFAULT);

    public Producer {
        Require.nonNegative("conjecture", conjecture);
        Require.finite("fixed", fixed);
    }

    public static Producer of(Firm firm) {
        return new Producer(firm, 1, 0);
    }

    /** From its numbers in the order of {@link #FIELDS}. */
    public static Producer of(String name, double[] numbers) {
        return new Producer(Firm.of(name, numbers), numbers[5], numbers[6]);
    }

    public double[] numbers() {
        return new double[] {firm.slope(), firm.intercept(), firm.power(), firm.lower(), firm.upper(), conjecture, fixed
        };
    }

    public double number(String field) {
        return numbers()[FIELDS.indexOf(field)];
    }

    public Producer with(String field, double value) {
        double[] numbers = numbers();
        numbers[FIELDS.indexOf(field)] = value;
        return of(firm.name(), numbers);
    }

    public Producer named(String name) {
        return new Producer(firm.named(name), conjecture, fixed);
    }
}
