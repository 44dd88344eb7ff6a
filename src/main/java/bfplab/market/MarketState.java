package bfplab.market;

import bfplab.problem.Box;
import bfplab.problem.Vectors;
import java.util.stream.IntStream;

/** What a market looks like at one vector of outputs, which need not be an equilibrium. */
public final class MarketState {
    private final Market market;
    private final double[] outputs;
    private final double total;
    private final double price;
    private final double largestOutput;

    public MarketState(Market market, double[] outputs) {
        this.market = market;
        this.outputs = outputs.clone();
        this.total = Vectors.sum(outputs);
        this.price = market.demand().price(total);
        this.largestOutput = Vectors.largest(outputs);
    }

    public double largestOutput() {
        return largestOutput;
    }

    public Market market() {
        return market;
    }

    public double total() {
        return total;
    }

    public double price() {
        return price;
    }

    /** The sum of squared shares: 1 for a monopoly, 1/n for n equal firms. */
    public double herfindahl() {
        return Vectors.dot(outputs, outputs) / (total * total);
    }

    /** 0 where revenue and cost cancel but for rounding. */
    public double totalProfit() {
        double profit =
                IntStream.range(0, outputs.length).mapToDouble(this::profit).sum();
        return Math.abs(profit) < 1e-12 * Math.abs(price * total) ? 0 : profit;
    }

    /** The share of firms whose output is at one of their bounds. */
    public double shareAtBound() {
        Box box = market.set();
        long count = IntStream.range(0, outputs.length)
                .filter(i -> outputs[i] <= box.lower(i) || outputs[i] >= box.upper(i))
                .count();
        return (double) count / outputs.length;
    }

    public double output(int firm) {
        return outputs[firm];
    }

    public double share(int firm) {
        return outputs[firm] / total;
    }

    public double profit(int firm) {
        return market.profit(firm, outputs[firm], others(firm));
    }

    /** The firm's entry of F. */
    public double force(int firm) {
        Firms firms = market.firms();
        return firms.marginalCost(firm, outputs[firm])
                - market.demand().marginalRevenue(total, firms.conjecture(firm) * outputs[firm]);
    }

    /** Lerner's index, (price − marginal cost)/price. */
    public double markUp(int firm) {
        return 1 - market.firms().marginalCost(firm, outputs[firm]) / price;
    }

    /** What the firm would gain by changing its output alone: 0 at an equilibrium, NaN if it has no best response. */
    public double gainFromDeviating(int firm) {
        double others = others(firm);
        double gain = market.profit(firm, market.bestResponse(firm, others), others) - profit(firm);
        double rounding = 1e-12
                * (Math.abs(price * outputs[firm])
                        + Math.abs(market.firms().cost(firm, outputs[firm]))
                        + Math.abs(market.firms().fixedCost(firm)));
        return gain < rounding ? 0 : gain;
    }

    private double others(int firm) {
        return Math.max(0, total - outputs[firm]);
    }
}
