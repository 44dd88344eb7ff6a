package bfplab.market;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Whether a market's demand curve gives each firm a profit with one peak, so that the first-order condition is enough. */
final class ProfitShape {
    /** Total output is sampled at up to 2^this times a given size, and down to its inverse. */
    private static final int POWERS = 30;

    private static final int SAMPLES_A_POWER = 8;

    private ProfitShape() {}

    /** Marginal revenue p + q p′ must fall in a firm's own output q, for every q at which it could equal a marginal cost. */
    static boolean hasOnePeak(Demand demand, Firms firms, double size) {
        if (demand.curvature() <= 2) {
            return true;
        }
        if (demand instanceof TypedDemand typed && typed.mayJump) {
            return false;
        }
        boolean hasNegativeCost = Arrays.stream(firms.intercept).anyMatch(intercept -> intercept < 0);
        return totalsAround(size).allMatch(total -> {
            double fall = demand.fall(total);
            double output = hasNegativeCost ? total : Math.min(total, demand.reach(total));
            return !(fall < 0)
                    && !(fall > 0 && output > 0 && demand.curvature(total) * output > 2 * total * (1 + 1e-9));
        });
    }

    /** Rising total outputs of every order of magnitude around a size, or around 1 if that is 0. */
    static DoubleStream totalsAround(double size) {
        double middle = size > 0 && Double.isFinite(size) ? size : 1;
        return IntStream.rangeClosed(-POWERS * SAMPLES_A_POWER, POWERS * SAMPLES_A_POWER)
                .mapToDouble(i -> middle * Math.pow(2, (double) i / SAMPLES_A_POWER));
    }
}
