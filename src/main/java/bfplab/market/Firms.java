package bfplab.market;

import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.problem.Require;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable list of firms, held in columns so that millions fit and passes over them vectorise. */
public final class Firms extends AbstractList<Firm> implements RandomAccess {
    public static final int MAX_COUNT = 10_000_000;
    /** The columns, and the vectors of the leanest method. */
    private static final long BYTES_A_FIRM = 128;

    final double[] slope;
    final double[] intercept;
    final double[] power;
    final double[] lower;
    final double[] upper;
    final boolean hasLinearCosts;
    private final List<String> names;

    private Firms(double[][] columns, List<String> names) {
        slope = columns[0];
        intercept = columns[1];
        power = columns[2];
        lower = columns[3];
        upper = columns[4];
        this.names = names;
        hasLinearCosts = Arrays.stream(power).allMatch(value -> value == 1);
    }

    public static Firms from(List<Firm> firms) {
        Builder builder = new Builder();
        firms.forEach(builder::add);
        return builder.build();
    }

    /** The firms of Example 4.1. Each draws its slope and then its intercept from the given ranges. */
    public static Firms random(int count, Random random, Range slopes, Range intercepts) {
        checkCount("count", count);
        double[][] columns = new double[Firm.FIELDS.size()][count];
        for (int i = 0; i < count; i++) {
            double firm = i + 1.0;
            columns[0][i] = slopes.draw(random);
            columns[1][i] = intercepts.draw(random);
            columns[2][i] = 1;
            columns[3][i] = 2 - 1 / firm;
            columns[4][i] = 15 + firm / (3 * firm - 2);
        }
        Require.nonNegative("slope", slopes.from());
        return new Firms(columns, List.of());
    }

    private static void checkCount(String key, int count) {
        Require.that(
                count >= 1 && count <= MAX_COUNT,
                key,
                count,
                "a count from 1 to the limit of " + Numbers.count(MAX_COUNT) + " firms");
        Require.heapFor(key, BYTES_A_FIRM * count, Numbers.count(count) + " firms");
    }

    @Override
    public int size() {
        return slope.length;
    }

    @Override
    public Firm get(int i) {
        return new Firm(names.isEmpty() ? "" : names.get(i), slope[i], intercept[i], power[i], lower[i], upper[i]);
    }

    /** The firm's name, or its number if it has none. */
    public String label(int i) {
        return names.isEmpty() || names.get(i).isEmpty() ? "Firm " + (i + 1) : names.get(i);
    }

    public Firms with(int index, Firm firm) {
        Builder builder = new Builder();
        for (int i = 0; i < size(); i++) {
            builder.add(i == index ? firm : get(i));
        }
        return builder.build();
    }

    public Firms plus(Firm firm) {
        Builder builder = new Builder();
        forEach(builder::add);
        builder.add(firm);
        return builder.build();
    }

    public Firms minus(int index) {
        Builder builder = new Builder();
        IntStream.range(0, size()).filter(i -> i != index).mapToObj(this::get).forEach(builder::add);
        return builder.build();
    }

    /** Compares the columns, since making a firm of each row would be slow for millions. */
    @Override
    public boolean equals(@Nullable Object other) {
        if (other instanceof Firms firms) {
            return Arrays.deepEquals(columns(), firms.columns()) && names.equals(firms.names);
        }
        return super.equals(other);
    }

    @Override
    public int hashCode() {
        return super.hashCode();
    }

    private double[][] columns() {
        return new double[][] {slope, intercept, power, lower, upper};
    }

    public double marginalCost(int i, double output) {
        return intercept[i] + rising(i, output);
    }

    /** The integral of marginal cost from 0: there is no fixed cost. */
    public double cost(int i, double output) {
        return output * (intercept[i] + rising(i, output) / (power[i] + 1));
    }

    /** The derivative of marginal cost. */
    double steepness(int i, double output) {
        return power[i] == 1 || slope[i] == 0 ? slope[i] : slope[i] * power[i] * Math.pow(output, power[i] - 1);
    }

    /** With no slope the power is not taken, since it may overflow and 0 · ∞ has no value. */
    private double rising(int i, double output) {
        return slope[i] * (power[i] == 1 || slope[i] == 0 ? output : Math.pow(output, power[i]));
    }

    /** An interval to draw from. */
    public record Range(double from, double to) {
        public static final Range PAPER = new Range(0, 20);

        public Range {
            if (!(from <= to) || !Double.isFinite(to - from)) {
                throw new InvalidInputException(
                        "",
                        "The range runs from " + Numbers.exact(from) + " to " + Numbers.exact(to)
                                + ". Put the smaller number first.");
            }
        }

        public double draw(Random random) {
            return from + (to - from) * random.nextDouble();
        }
    }

    /** Collects firms one at a time. */
    public static final class Builder {
        private final double[][] columns = new double[Firm.FIELDS.size()][16];
        private final List<String> names = new ArrayList<>();

        public int size() {
            return names.size();
        }

        public void add(Firm firm) {
            int count = names.size();
            if (count == columns[0].length) {
                checkCount("", count + 1);
                resize(Math.min(2 * count, MAX_COUNT));
            }
            double[] numbers = firm.numbers();
            for (int field = 0; field < numbers.length; field++) {
                columns[field][count] = numbers[field];
            }
            names.add(firm.name());
        }

        public Firms build() {
            if (names.isEmpty()) {
                throw new InvalidInputException("", "There are no firms. Give at least one.");
            }
            resize(names.size());
            return new Firms(
                    columns.clone(), names.stream().allMatch(String::isEmpty) ? List.of() : List.copyOf(names));
        }

        private void resize(int length) {
            Arrays.setAll(columns, field -> Arrays.copyOf(columns[field], length));
        }
    }
}
