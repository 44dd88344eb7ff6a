package bfplab.market;

import bfplab.problem.Box;
import bfplab.problem.Deviations;
import bfplab.problem.DirectlySolvable;
import bfplab.problem.Jacobian;
import bfplab.problem.Responsive;
import bfplab.problem.VariationalInequality;
import bfplab.problem.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A Cournot market as an operator: F_i is firm i's marginal cost less its marginal revenue p(σ) + θ_i p′(σ) · x_i. */
public final class Market implements DirectlySolvable, Responsive {
    /** A root's slope is infinite at 0, so there it is taken at this share of the mean output. */
    private static final double NEAREST_TO_ZERO = 1e-9;

    private static final int FIRMS_DOUBTED = 100;

    private final Demand demand;
    private final Firms firms;
    private final Box box;

    public Market(Demand demand, Firms firms) {
        this.demand = demand;
        this.firms = firms;
        this.box = new Box(firms.lower, firms.upper);
    }

    public Demand demand() {
        return demand;
    }

    public Firms firms() {
        return firms;
    }

    @Override
    public Box set() {
        return box;
    }

    public VariationalInequality problem() {
        return new VariationalInequality(this, box);
    }

    @Override
    public void evaluate(double[] x, double[] value) {
        double total = Vectors.sum(x);
        double fall = demand.fall(total);
        double reach = demand.reach(total);
        if (Double.isInfinite(reach) || fall == 0) {
            Arrays.setAll(
                    value,
                    i -> firms.marginalCost(i, x[i]) - demand.marginalRevenue(total, firms.conjecture(i) * x[i]));
        } else if (firms.hasLinearCosts && firms.areAllCournot()) {
            double[] slope = firms.slope;
            double[] intercept = firms.intercept;
            for (int i = 0; i < value.length; i++) {
                value[i] = slope[i] * x[i] + intercept[i] - fall * (reach - x[i]);
            }
        } else {
            for (int i = 0; i < value.length; i++) {
                value[i] = firms.marginalCost(i, x[i]) - fall * (reach - firms.conjecture(i) * x[i]);
            }
        }
    }

    @Override
    public boolean diagonal(double[] x, double[] diagonal) {
        double total = Vectors.sum(x);
        // −2p′ − p″x_i = bend · (2σ − m x_i). A line has m = 0, and a slope at σ = 0 too.
        double m = demand.curvature(total);
        double base = m == 0 ? 1 : total;
        double bend = demand.fall(total) / base;
        if (firms.hasLinearCosts && firms.areAllCournot()) {
            double[] slope = firms.slope;
            for (int i = 0; i < x.length; i++) {
                diagonal[i] = slope[i] + bend * (2 * base - m * x[i]);
            }
        } else {
            double least = NEAREST_TO_ZERO * total / x.length;
            for (int i = 0; i < x.length; i++) {
                diagonal[i] = firms.steepness(i, x[i] > 0 ? x[i] : least)
                        + bend * (base + firms.conjecture(i) * (base - m * x[i]));
            }
        }
        return true;
    }

    @Override
    public Optional<Jacobian> jacobian(double[] x) {
        double total = Vectors.sum(x);
        double fall = demand.fall(total);
        double bend = demand.curvature(total) == 0 ? 0 : demand.curvature(total) / total;
        double[] own = new double[x.length];
        double[] shared = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            own[i] = firms.steepness(i, x[i] > 0 ? x[i] : NEAREST_TO_ZERO * total / x.length)
                    + firms.conjecture(i) * fall;
            shared[i] = fall * (1 - bend * firms.conjecture(i) * x[i]);
        }
        return Optional.of(new Jacobian.Aggregate(own, shared));
    }

    @Override
    public double lipschitz() {
        return new MarketBounds(demand, firms).lipschitz();
    }

    @Override
    public String whyNoLipschitz() {
        return new MarketBounds(demand, firms).whyNoLipschitz();
    }

    @Override
    public double modulus() {
        return new MarketBounds(demand, firms).modulus();
    }

    @Override
    public boolean mayJump() {
        return demand instanceof TypedDemand typed && typed.mayJump;
    }

    @Override
    public List<String> warnings() {
        return demand.warnings();
    }

    @Override
    public Optional<double[]> solveDirectly() {
        return outcome(Conduct.COURNOT);
    }

    /** Each firm's output when all behave in the given way, or nothing if no such outcome exists. */
    public Optional<double[]> outcome(Conduct conduct) {
        return new MarketClearing(demand, firms, conduct).solve();
    }

    /** The firm's profit at the given output while the others make {@code others} in all. */
    public double profit(int firm, double output, double others) {
        return (output == 0 ? 0 : output * demand.price(output + others) - firms.cost(firm, output))
                - firms.fixedCost(firm);
    }

    @Override
    public void bestResponses(double[] x, double[] responses) {
        double total = Vectors.sum(x);
        Arrays.setAll(responses, firm -> response(firm, Math.max(0, total - x[firm])));
    }

    /** Only a typed demand curve can make a profit that is not concave. */
    @Override
    public Optional<String> doubt(double[] x) {
        double total = Vectors.sum(x);
        return IntStream.range(0, demand instanceof TypedDemand ? Math.min(x.length, FIRMS_DOUBTED) : 0)
                .filter(i -> firms.conjecture(i) == 1)
                .mapToObj(i -> Deviations.doubt(
                        firms.label(i),
                        output -> profit(i, output, Math.max(0, total - x[i])),
                        x[i],
                        firms.lower[i],
                        firms.upper[i]))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** The most profitable output against the others' total, or NaN if profit has no maximum. */
    public double bestResponse(int firm, double others) {
        return response(firm, others, 1);
    }

    /** What the firm chooses against the others' total under its own conjecture. */
    public double response(int firm, double others) {
        return response(firm, others, firms.conjecture(firm));
    }

    private double response(int firm, double others, double conjecture) {
        DoubleUnaryOperator gain = output ->
                demand.marginalRevenue(output + others, conjecture * output) - firms.marginalCost(firm, output);
        if (others == 0 && firms.lower[firm] == 0 && demand.curvature() >= 2 && conjecture >= 1) {
            return firms.upper[firm] == 0 ? 0 : Double.NaN;
        }
        return Roots.ofFalling(gain, firms.lower[firm], firms.upper[firm]);
    }
}
