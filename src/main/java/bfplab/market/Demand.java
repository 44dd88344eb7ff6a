package bfplab.market;

import bfplab.problem.Numbers;
import bfplab.problem.Require;
import java.util.List;
import java.util.Map;

/** An inverse demand curve: the price p(σ) at total output σ. */
public interface Demand {
    double price(double total);

    /** −p′(σ), which is positive. */
    double fall(double total);

    /** p/−p′: the output at which a firm's marginal revenue would be 0. */
    double reach(double total);

    /** p + p′ · output, in a form that is exactly 0 for a monopolist on the hyperbola, however high the price. */
    default double marginalRevenue(double total, double output) {
        return fall(total) * (reach(total) - output);
    }

    /** The m in p″ = −m p′/σ if that is the same at every σ, and otherwise NaN. Only then are L and β known. */
    double curvature();

    /** The m at one σ. */
    default double curvature(double total) {
        return curvature();
    }

    /** The curve in a few symbols, for a caption. */
    default String summary() {
        return toString();
    }

    /** p = (ξ/σ)^(1/γ). The paper's hyperbola is γ = 1. */
    record Isoelastic(double xi, double gamma) implements Demand {
        public Isoelastic {
            Require.positive("xi", xi);
            Require.positive("gamma", gamma);
        }

        @Override
        public double price(double total) {
            return gamma == 1 ? xi / total : Math.pow(xi / total, 1 / gamma);
        }

        @Override
        public double fall(double total) {
            return price(total) / (gamma * total);
        }

        @Override
        public double curvature() {
            return 1 + 1 / gamma;
        }

        @Override
        public double reach(double total) {
            return gamma * total;
        }

        @Override
        public String summary() {
            return "ξ = " + Numbers.rounded(xi, 6) + (gamma == 1 ? "" : ", γ = " + Numbers.rounded(gamma, 6));
        }
    }

    /** p = intercept − slope · σ. */
    record Linear(double intercept, double slope) implements Demand {
        public Linear {
            Require.positive("intercept", intercept);
            Require.positive("slope", slope);
        }

        @Override
        public double price(double total) {
            return intercept - slope * total;
        }

        @Override
        public double fall(double total) {
            return slope;
        }

        @Override
        public double curvature() {
            return 0;
        }

        @Override
        public double reach(double total) {
            return intercept / slope - total;
        }

        @Override
        public String summary() {
            return "p = " + Numbers.rounded(intercept, 6) + " − " + (slope == 1 ? "" : Numbers.rounded(slope, 6)) + "σ";
        }
    }

    /** Doubts about how the curve was stated. */
    default List<String> warnings() {
        return List.of();
    }

    /** A price typed in total output {@code Q} and the given parameters. */
    static Demand formula(String price, Map<String, Double> parameters) {
        return new TypedDemand(price, parameters);
    }

    static Demand hyperbolic(double xi) {
        return new Isoelastic(xi, 1);
    }
}
