package bfplab.market;

import bfplab.problem.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** The direct solution: given total output σ each firm's condition is one equation, and σ must be the sum of answers. */
final class MarketClearing {
    private static final double NEIGHBOURHOOD = 1e-13;

    private final Demand demand;
    private final Firms firms;
    private final Conduct conduct;
    private final double[] outputs;

    MarketClearing(Demand demand, Firms firms, Conduct conduct) {
        this.demand = demand;
        this.firms = firms;
        this.conduct = conduct;
        this.outputs = new double[firms.size()];
    }

    Optional<double[]> solve() {
        double least = Vectors.sum(firms.lower);
        double total = Roots.ofFalling(this::excess, least, Vectors.sum(firms.upper));
        if (Double.isNaN(total) || !Double.isFinite(demand.fall(total))) {
            return Optional.empty();
        }
        if (Math.abs(excess(total)) > NEIGHBOURHOOD * total) {
            shareOut(total);
        }
        // A typed price may jump or rise, and then the crossing need not clear the market.
        return Double.isNaN(demand.curvature())
                        && !(Math.abs(Vectors.sum(outputs) - total) <= 1e-9 * total && demand.fall(total) >= 0)
                ? Optional.empty()
                : Optional.of(outputs);
    }

    /** Where supply jumps, as with constant marginal cost, the indifferent firms take up the rest in equal parts. */
    private void shareOut(double total) {
        double missing = total - supply(total * (1 + NEIGHBOURHOOD));
        double[] least = outputs.clone();
        supply(total * (1 - NEIGHBOURHOOD));
        double[] room = new double[least.length];
        Arrays.setAll(room, i -> Math.min(outputs[i] - least[i], total));
        double allRoom = Vectors.sum(room);
        Vectors.descend(least, allRoom > 0 ? -Math.max(0, Math.min(1, missing / allRoom)) : 0, room, outputs);
    }

    private double excess(double total) {
        if (outputs.length == 1
                && total == 0
                && conduct != Conduct.COMPETITIVE
                && (conduct == Conduct.CARTEL || firms.conjecture(0) >= 1)
                && demand.curvature() >= 2) {
            return -1;
        }
        return supply(total) - total;
    }

    private double supply(double total) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        double fall = demand.fall(total);
        double revenue = conduct == Conduct.CARTEL ? demand.marginalRevenue(total, total) : demand.price(total);
        double ownEffect = conduct == Conduct.COURNOT ? fall : 0;
        if (firms.hasLinearCosts && firms.areAllCournot() && ownEffect > 0) {
            double[] slope = firms.slope;
            double[] intercept = firms.intercept;
            double[] lower = firms.lower;
            double[] upper = firms.upper;
            for (int i = 0; i < outputs.length; i++) {
                outputs[i] = Math.min(upper[i], Math.max(lower[i], (revenue - intercept[i]) / (slope[i] + ownEffect)));
            }
        } else {
            Arrays.setAll(
                    outputs, i -> output(i, revenue, firms.conjecture(i) == 0 ? 0 : firms.conjecture(i) * ownEffect));
        }
        return Vectors.sum(outputs);
    }

    /** Solves marginal cost + ownEffect · x = revenue within the firm's bounds. */
    private double output(int i, double revenue, double ownEffect) {
        double margin = revenue - firms.intercept[i];
        if (!(margin > 0)) {
            return Double.isNaN(margin) ? margin : firms.lower[i];
        }
        double free;
        if (firms.power[i] == 1 || firms.slope[i] == 0) {
            free = margin / (firms.slope[i] + ownEffect);
        } else {
            double ceiling = Math.min(margin / ownEffect, Math.pow(margin / firms.slope[i], 1 / firms.power[i]));
            free = ownEffect == 0 || !Double.isFinite(ownEffect)
                    ? ceiling
                    : Roots.ofFalling(x -> revenue - firms.marginalCost(i, x) - ownEffect * x, 0, ceiling);
        }
        return Math.min(firms.upper[i], Math.max(firms.lower[i], free));
    }
}
