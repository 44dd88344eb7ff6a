package bfplab.scenario.problems.market.views;

import bfplab.market.Conduct;
import bfplab.market.Market;
import bfplab.market.MarketState;
import bfplab.market.Welfare;
import bfplab.problem.Vectors;
import bfplab.scenario.views.Measure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a sweep records of a market. */
public final class MarketMeasures {
    public static final Measure PRICE = Measure.named("price", Measure.Group.KEY);
    public static final Measure TOTAL = new Measure("total", "total", "total output", Measure.Group.KEY);
    public static final Measure CONSUMER_SURPLUS =
            new Measure("consumer-surplus", "consumerSurplus", "consumer surplus", Measure.Group.SOLUTION);
    public static final Measure SURPLUS_CHANGE =
            new Measure("surplus-change", "surplusChange", "surplus against competition", Measure.Group.SOLUTION);
    public static final Measure PROFIT = Measure.named("profit", Measure.Group.SOLUTION);
    public static final Measure DEADWEIGHT_LOSS =
            new Measure("deadweight-loss", "deadweightLoss", "deadweight loss", Measure.Group.SOLUTION);
    public static final List<Measure> ALL =
            List.of(PRICE, TOTAL, CONSUMER_SURPLUS, SURPLUS_CHANGE, PROFIT, DEADWEIGHT_LOSS);

    private MarketMeasures() {}

    public static Map<Measure, Double> keyNumbers(Market market, double[] x) {
        double total = Vectors.sum(x);
        Map<Measure, Double> numbers = new LinkedHashMap<>(Map.of(TOTAL, total));
        numbers.put(PRICE, market.demand().price(total));
        return numbers;
    }

    public static Map<Measure, Double> welfare(Market market, double[] x) {
        Welfare welfare = Welfare.of(new MarketState(market, x), Welfare.benchmark(market, Conduct.COMPETITIVE));
        return Map.of(
                CONSUMER_SURPLUS,
                welfare.consumerSurplus(),
                SURPLUS_CHANGE,
                welfare.surplusChange(),
                PROFIT,
                welfare.profit(),
                DEADWEIGHT_LOSS,
                welfare.deadweightLoss());
    }
}
