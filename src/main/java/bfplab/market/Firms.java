package bfplab.market;

import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.problem.Records;
import bfplab.problem.Require;
import bfplab.support.Internal;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An immutable list of firms, held in columns so that millions fit and passes over them vectorise. */
public final class Firms extends AbstractList<Firm> implements RandomAccess, Records {
    /** The most firms in a list. */
    public static final int MAX_COUNT = 10_000_000;
    /** The columns, and the vectors of the leanest method. */
    private static final long BYTES_A_FIRM = 128;

    final double[] slope;
    final double[] intercept;
    final double[] power;
    final double[] lower;
    final double[] upper;
    final boolean hasLinearCosts;
    /** Each is empty while every firm has the default. */
    private final double[] conjectures;

    private final double[] fixedCosts;
    private final List<String> names;

    private Firms(double[][] columns, List<String> names) {
        slope = columns[0];
        intercept = columns[1];
        power = columns[2];
        lower = columns[3];
        upper = columns[4];
        conjectures = optional(columns, 5);
        fixedCosts = optional(columns, 6);
        this.names = names;
        hasLinearCosts = Arrays.stream(power).allMatch(value -> value == 1);
    }

    private static double[] optional(double[][] columns, int field) {
        double usual = Producer.DEFAULT.numbers()[field];
        return field < columns.length && Arrays.stream(columns[field]).anyMatch(value -> value != usual)
                ? columns[field]
                : new double[0];
    }

    public static Firms of(List<Producer> producers) {
        Builder builder = new Builder();
        producers.forEach(builder::add);
        return builder.build();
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

    @Internal
    @Override
    public String noun() {
        return "firm";
    }

    @Internal
    @Override
    public List<String> numberKeys() {
        return Producer.FIELDS;
    }

    @Internal
    @Override
    public double[] numbers(int i) {
        return producer(i).numbers();
    }

    /** The firm's name, or its number if it has none. */
    @Override
    public String label(int i) {
        return names.isEmpty() || names.get(i).isEmpty() ? "Firm " + (i + 1) : names.get(i);
    }

    public Producer producer(int i) {
        return new Producer(get(i), conjecture(i), fixedCost(i));
    }

    public Stream<Producer> producers() {
        return IntStream.range(0, size()).mapToObj(this::producer);
    }

    public double conjecture(int i) {
        return conjectures.length == 0 ? 1 : conjectures[i];
    }

    public double fixedCost(int i) {
        return fixedCosts.length == 0 ? 0 : fixedCosts[i];
    }

    /** Whether any firm has a conjecture or a fixed cost of its own. */
    public boolean hasExtras() {
        return conjectures.length + fixedCosts.length > 0;
    }

    boolean areAllCournot() {
        return conjectures.length == 0;
    }

    /** The firm keeps its conjecture and its fixed cost. */
    public Firms with(int index, Firm firm) {
        return withProducer(index, new Producer(firm, conjecture(index), fixedCost(index)));
    }

    public Firms withProducer(int index, Producer producer) {
        return collect(IntStream.range(0, size()).mapToObj(i -> i == index ? producer : producer(i)));
    }

    /** Every conjecture times a factor, which takes the market from competition at 0 towards a cartel. */
    public Firms withConduct(double factor) {
        Require.nonNegative("conduct", factor);
        return new Firms(
                new double[][] {
                    slope,
                    intercept,
                    power,
                    lower,
                    upper,
                    IntStream.range(0, size())
                            .mapToDouble(i -> factor * conjecture(i))
                            .toArray(),
                    fixedCosts
                },
                names);
    }

    public Firms plus(Firm firm) {
        return collect(Stream.concat(producers(), Stream.of(Producer.of(firm))));
    }

    public Firms minus(int index) {
        return collect(IntStream.range(0, size()).filter(i -> i != index).mapToObj(this::producer));
    }

    private static Firms collect(Stream<Producer> producers) {
        Builder builder = new Builder();
        producers.forEachOrdered(builder::add);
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
        return new double[][] {slope, intercept, power, lower, upper, conjectures, fixedCosts};
    }

    public double marginalCost(int i, double output) {
        return intercept[i] + rising(i, output);
    }

    /** The integral of marginal cost from 0, without the fixed cost. */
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
        private final double[][] columns = new double[Producer.FIELDS.size()][16];
        private final List<String> names = new ArrayList<>();

        public int size() {
            return names.size();
        }

        public void add(Firm firm) {
            add(Producer.of(firm));
        }

        public void add(Producer producer) {
            int count = names.size();
            if (count == columns[0].length) {
                checkCount("", count + 1);
                resize(Math.min(2 * count, MAX_COUNT));
            }
            double[] numbers = producer.numbers();
            for (int field = 0; field < numbers.length; field++) {
                columns[field][count] = numbers[field];
            }
            names.add(producer.firm().name());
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
