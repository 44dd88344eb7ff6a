package bfplab.problem;

import bfplab.support.Internal;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Looks for a better choice far from a point that meets the first-order conditions, as a payoff that is not concave allows. */
@Internal
public final class Deviations {
    private static final int EVEN_TRIALS = 64;
    private static final double NOTABLE = 1e-3;

    private Deviations() {}

    /** The payoff is NaN where a choice is not allowed. */
    public static Optional<String> doubt(
            String player, DoubleUnaryOperator payoff, double present, double lower, double upper) {
        double size = present == 0 ? 1 : Math.abs(present);
        DoubleStream near = IntStream.rangeClosed(-20, 20)
                .mapToDouble(power -> Math.scalb(size, power))
                .flatMap(step -> DoubleStream.of(present - step, present + step));
        DoubleStream even =
                IntStream.rangeClosed(0, EVEN_TRIALS).mapToDouble(i -> lower + (upper - lower) * i / EVEN_TRIALS);
        double now = payoff.applyAsDouble(present);
        double best = present;
        double gain = 0;
        double nearbyChange = 0;
        for (double choice : DoubleStream.concat(near, even)
                .map(choice -> Math.max(lower, Math.min(upper, choice)))
                .filter(Double::isFinite)
                .toArray()) {
            double change = payoff.applyAsDouble(choice) - now;
            if (Double.isFinite(change)) {
                nearbyChange =
                        Math.abs(choice - present) <= size ? Math.max(nearbyChange, Math.abs(change)) : nearbyChange;
                // A slope as small as a tolerance is no gain, however far it is followed.
                boolean isBetter = change > gain
                        && change > NOTABLE * Math.abs(now) * Math.max(1, 1e-2 * Math.abs(choice - present) / size)
                        && change > 1e-4 * Math.abs(choice - present);
                best = isBetter ? choice : best;
                gain = isBetter ? change : gain;
            }
        }
        return gain > NOTABLE * nearbyChange
                ? Optional.of("This point meets the first-order conditions, but it is no Nash equilibrium: " + player
                        + " gains " + Numbers.brief(gain) + " by choosing " + Numbers.rounded(best, 8) + " in place of "
                        + Numbers.rounded(present, 8)
                        + ", since its payoff is not concave. Try another start; there may be no equilibrium.")
                : Optional.empty();
    }
}
