package bfplab.scenario.problems.market.views;

import bfplab.market.Firm;
import bfplab.market.Firms;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Units of output, side by side in the order of their marginal cost. */
final class CostStack {
    private static final int LEVELS = 60;
    private static final int MOST_WITH_CORNERS = 200;

    private CostStack() {}

    /** Each firm's units between two of its outputs. The area under the points is their cost. */
    static List<double[]> of(Firms firms, IntToDoubleFunction from, IntToDoubleFunction to) {
        int[] active = IntStream.range(0, firms.size())
                .filter(i -> to.applyAsDouble(i) > from.applyAsDouble(i))
                .toArray();
        double[] corners = Arrays.stream(active)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(
                        firms.marginalCost(i, from.applyAsDouble(i)), firms.marginalCost(i, to.applyAsDouble(i))))
                .toArray();
        if (corners.length == 0) {
            return List.of();
        }
        DoubleSummaryStatistics range = Arrays.stream(corners).summaryStatistics();
        double[] levels = DoubleStream.concat(
                        IntStream.range(0, LEVELS)
                                .mapToDouble(i -> range.getMin() + (range.getMax() - range.getMin()) * i / LEVELS),
                        active.length <= MOST_WITH_CORNERS ? Arrays.stream(corners) : DoubleStream.of(range.getMax()))
                .flatMap(level -> DoubleStream.of(Math.nextDown(level), level))
                .sorted()
                .distinct()
                .toArray();
        double[] amounts = new double[levels.length];
        for (int i : active) {
            Firm firm = firms.get(i);
            double least = from.applyAsDouble(i);
            double most = to.applyAsDouble(i);
            for (int level = 0; level < levels.length; level++) {
                double margin = levels[level] - firm.intercept();
                double reached = margin < 0
                        ? 0
                        : firm.slope() == 0
                                ? most
                                : firm.power() == 1
                                        ? margin / firm.slope()
                                        : Math.pow(margin / firm.slope(), 1 / firm.power());
                amounts[level] += Math.max(least, Math.min(most, reached)) - least;
            }
        }
        return IntStream.range(0, levels.length)
                .mapToObj(level -> new double[] {amounts[level], levels[level]})
                .toList();
    }
}
