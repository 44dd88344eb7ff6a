package bfplab.solver.verdict;

import java.util.DoubleSummaryStatistics;

/** Whether the residual falls, by the best and the worst values of ever longer stretches of a run. */
final class Trend {
    private static final double CLEAR_CHANGE = 1.001;
    private static final double CRAWL = 0.87;
    private static final int SHORTEST_JUDGED = 8;

    private final DoubleSummaryStatistics[] stretches = {
        new DoubleSummaryStatistics(), new DoubleSummaryStatistics(), new DoubleSummaryStatistics()
    };
    private long count;

    void add(double residual) {
        if (Long.bitCount(++count) == 1) {
            System.arraycopy(stretches, 1, stretches, 0, 2);
            stretches[2] = new DoubleSummaryStatistics();
        }
        stretches[2].accept(residual);
    }

    boolean isRising() {
        return !isFalling()
                && recent().getMax() > CLEAR_CHANGE * stretches[0].getMax()
                && recent().getMin() > stretches[0].getMin();
    }

    /** Whether a hundred times as many steps would, at the recent rate, still not gain six digits. */
    boolean isCrawling() {
        return count >= SHORTEST_JUDGED && recent().getMin() > CRAWL * stretches[0].getMin();
    }

    boolean isFalling() {
        return count < SHORTEST_JUDGED || recent().getMin() < stretches[0].getMin() * (1 - 1e-9);
    }

    private DoubleSummaryStatistics recent() {
        DoubleSummaryStatistics recent = new DoubleSummaryStatistics();
        recent.combine(stretches[1]);
        recent.combine(stretches[2]);
        return recent;
    }
}
