package bfplab.problem.moves;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds the highest point of a function of one variable that may have several peaks, in any units. */
public final class BestOnLine {
    private static final int EVEN_SAMPLES = 128;

    /** Samples lie at up to 2^this times a known size, and down to its inverse. Without a size, three times as many powers are tried. */
    private static final int POWERS = 30;

    private static final int MOST_KINKS = 40;
    private static final int PEAKS_REFINED = 4;
    private static final int REFINEMENTS = 70;
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    private BestOnLine() {}

    /**
     * Returns {@code from} unless another choice is higher.
     *
     * @param function NaN where a choice is not allowed
     * @param switches numbers that change their sign where the function has a kink or a jump
     */
    public static double find(
            DoubleUnaryOperator function, DoubleFunction<double[]> switches, double from, double lower, double upper) {
        DoubleUnaryOperator height = choice -> {
            double value = function.applyAsDouble(choice);
            return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
        };
        double[] choices = withKinks(samples(from, lower, upper), switches);
        double[] heights = Arrays.stream(choices).map(height).toArray();
        int last = choices.length - 1;
        return IntStream.rangeClosed(0, last)
                .filter(i -> (i == 0 || heights[i] > heights[i - 1]) && (i == last || heights[i] >= heights[i + 1]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -heights[i]))
                .limit(PEAKS_REFINED)
                .mapToDouble(
                        i -> refined(height, choices[Math.max(0, i - 1)], choices[i], choices[Math.min(last, i + 1)]))
                .reduce(from, (best, peak) -> height.applyAsDouble(peak) > height.applyAsDouble(best) ? peak : best);
    }

    /** Steps of every size from the present choice and from 0, and even steps between the bounds, in rising order. */
    private static double[] samples(double from, double lower, double upper) {
        double known = from != 0 ? Math.abs(from) : upper - lower;
        boolean hasSize = known > 0 && Double.isFinite(known);
        double size = hasSize ? known : 1;
        int halfPowers = (hasSize ? 2 : 6) * POWERS;
        DoubleStream.Builder choices =
                DoubleStream.builder().add(from).add(lower).add(upper);
        for (int half = -halfPowers; half <= halfPowers; half++) {
            double step = Math.scalb(size * (half % 2 == 0 ? 1 : Math.sqrt(2)), Math.floorDiv(half, 2));
            choices.add(from - step).add(from + step).add(-step).add(step);
        }
        IntStream.range(1, EVEN_SAMPLES).forEach(i -> choices.add(lower + (upper - lower) * i / EVEN_SAMPLES));
        return choices.build()
                .filter(choice -> (Double.isFinite(choice) && choice >= lower && choice <= upper) || choice == from)
                .sorted()
                .distinct()
                .toArray();
    }

    /** Adds samples that close in on each kink from both sides, since a narrow peak may lie beside it. */
    private static double[] withKinks(double[] choices, DoubleFunction<double[]> switches) {
        DoubleStream.Builder more = DoubleStream.builder();
        double[] before = switches.apply(choices[0]);
        int kinks = 0;
        for (int i = 1; i < choices.length && before.length > 0; i++) {
            double[] now = switches.apply(choices[i]);
            for (int which = 0; which < now.length && kinks < MOST_KINKS; which++) {
                if (before[which] * now[which] <= 0 && before[which] != now[which]) {
                    kinks++;
                    double kink = signChange(switches, which, choices[i - 1], choices[i]);
                    for (int power = 0; power <= POWERS; power++) {
                        more.add(kink - Math.scalb(kink - choices[Math.max(0, i - 2)], -power));
                        more.add(kink + Math.scalb(choices[Math.min(choices.length - 1, i + 1)] - kink, -power));
                    }
                }
            }
            before = now;
        }
        DoubleStream inside =
                more.build().filter(choice -> choice > choices[0] && choice < choices[choices.length - 1]);
        return kinks == 0
                ? choices
                : DoubleStream.concat(Arrays.stream(choices), inside)
                        .sorted()
                        .distinct()
                        .toArray();
    }

    private static double signChange(DoubleFunction<double[]> switches, int which, double from, double to) {
        double sign = Math.signum(switches.apply(from)[which]);
        double low = from;
        double high = to;
        for (int step = 0; step < REFINEMENTS && sign != 0; step++) {
            double middle = (low + high) / 2;
            if (sign * switches.apply(middle)[which] > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** A golden section search around a sample that is higher than its neighbours. */
    private static double refined(DoubleUnaryOperator height, double below, double peak, double above) {
        double low = below;
        double high = above;
        double best = peak;
        double highest = height.applyAsDouble(best);
        for (int step = 0; step < REFINEMENTS; step++) {
            double trial = high - best > best - low ? best + GOLDEN * (high - best) : best - GOLDEN * (best - low);
            double value = height.applyAsDouble(trial);
            double worse = value > highest ? best : trial;
            if (value > highest) {
                best = trial;
                highest = value;
            }
            low = worse < best ? worse : low;
            high = worse > best ? worse : high;
        }
        return best;
    }
}
