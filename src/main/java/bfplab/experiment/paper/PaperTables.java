package bfplab.experiment.paper;

import bfplab.experiment.Statistics;
import bfplab.experiment.trace.WarmTime;
import bfplab.market.MarketState;
import bfplab.problem.Numbers;
import bfplab.scenario.Document;
import bfplab.scenario.Methods;
import bfplab.scenario.Scenario;
import bfplab.scenario.problems.Problems;
import bfplab.solver.Observer;
import bfplab.solver.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The experiments of the paper's Tables 1 and 2, under both readings of its unstated c_k. */
public final class PaperTables {
    public static final int MARKETS = 20;
    public static final List<String> WHY_THEY_DIFFER = List.of(
            "The rows cannot match the paper's rows exactly. The paper gives neither its random data, nor cₖ, nor how many iterations pass before εₖ is capped at λε. We use seeds 1 to 20 and cap εₖ from k = 1, and nothing is tuned.",
            "Its formula cₖ = (√(2αₖ) − 1)/L gives δₖ = 1, so its inner loop would never end. With half that step the proof holds, but the a-priori test then asks for far more inner steps than the one or two in the tables.",
            "With cₖ = 1 and two inner steps the counts can be as small as the paper's, but δₖ is far above 1, so nothing is guaranteed. It works here because the price is so low that the firms' equilibrium outputs are their lower bounds, and a few long projected steps reach these bounds.");

    /** The outer iterations of the paper's rows. */
    private static final double[] TABLE_1 = {9, 2, 5, 3, 4, 5, 4, 5, 8, 4, 3, 9, 81, 9, 2, 3, 8, 82, 7, 6};

    private static final double[] TABLE_2 = {
        196, 8, 106, 121, 96, 8, 151, 141, 103, 132, 91, 40, 176, 101, 85, 123, 163, 129, 150, 127
    };

    private PaperTables() {}

    public enum Reading {
        PAPER("The paper"),
        PROVEN("Proven cₖ"),
        TWO_STEPS("cₖ = 1, 2 inner steps");

        private final String title;

        Reading(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /**
     * Twenty markets under one reading. NaN marks what the paper does not state.
     *
     * @param outer the outer iterations of each market
     * @param innerPerOuter the mean over the markets, as are the seconds and the share of firms that end at a bound
     */
    public record Row(
            int table,
            int firms,
            double lambda,
            Reading reading,
            double[] outer,
            double innerPerOuter,
            double seconds,
            double shareAtBound,
            double converged) {
        public static final List<String> HEADINGS = List.of(
                "Table",
                "Reading",
                "Outer mean",
                "Median",
                "Range",
                "Inner/outer",
                "Seconds",
                "At a bound",
                "Converged");

        public DoubleSummaryStatistics outerStatistics() {
            return Arrays.stream(outer).summaryStatistics();
        }

        /** In the order of {@link #HEADINGS}. */
        public List<String> cells() {
            DoubleSummaryStatistics counts = outerStatistics();
            return List.of(
                    table + ": n = " + firms,
                    reading.title(),
                    Numbers.rounded(counts.getAverage(), 5),
                    Numbers.rounded(Statistics.median(outer), 6),
                    Numbers.exact(counts.getMin()) + "–" + Numbers.exact(counts.getMax()),
                    Numbers.rounded(innerPerOuter, 5),
                    Numbers.rounded(seconds, reading == Reading.PAPER ? 5 : 2),
                    Double.isNaN(shareAtBound) ? "not stated" : Numbers.brief(100 * shareAtBound) + "%",
                    Double.isNaN(converged) ? "not stated" : Numbers.exact(converged) + " of " + MARKETS);
        }
    }

    public static List<Row> run() {
        List<Row> rows = new ArrayList<>();
        for (Row paper : List.of(
                new Row(1, 100, 0.5, Reading.PAPER, TABLE_1.clone(), 1.4211, 0.3685, Double.NaN, Double.NaN),
                new Row(2, 800, 0.99, Reading.PAPER, TABLE_2.clone(), 1.5599, 1.2635, Double.NaN, Double.NaN))) {
            rows.addAll(List.of(paper, run(paper, Reading.PROVEN), run(paper, Reading.TWO_STEPS)));
        }
        return rows;
    }

    private static Row run(Row paper, Reading reading) {
        double[] outer = new double[MARKETS];
        double innerPerOuter = 0;
        List<Scenario> scenarios = new ArrayList<>();
        double atBound = 0;
        int converged = 0;
        for (int market = 0; market < MARKETS; market++) {
            Scenario scenario = Scenario.of(document(paper, reading, market + 1));
            Result result = scenario.solve(Observer.NONE);
            outer[market] = result.outerIterations();
            innerPerOuter += (double) result.innerIterations() / result.outerIterations();
            scenarios.add(scenario);
            atBound += new MarketState(scenario.market().orElseThrow(), result.x()).shareAtBound();
            converged += result.isConverged() ? 1 : 0;
        }
        double millis = WarmTime.median(
                () -> new double[] {
                    scenarios.stream()
                            .mapToDouble(
                                    scenario -> scenario.solve(Observer.NONE).solveMillis())
                            .sum()
                },
                () -> false)[0];
        return new Row(
                paper.table(),
                paper.firms(),
                paper.lambda(),
                reading,
                outer,
                innerPerOuter / MARKETS,
                millis / 1000 / MARKETS,
                atBound / MARKETS,
                converged);
    }

    private static Document document(Row paper, Reading reading, int seed) {
        Document proven = Document.EMPTY
                .with(Problems.PATH, "cournot")
                .with("problem.demand.type", "hyperbolic")
                .with("problem.firms.random.count", paper.firms())
                .with("problem.firms.random.seed", seed)
                .with(Methods.PATH, "bfp")
                .with("solver.tolerance", 1e-5)
                .with("solver.stop", "paper")
                .with("solver.epsilon.lambda", paper.lambda());
        return reading == Reading.PROVEN
                ? proven
                : proven.with("solver.c.policy", "constant")
                        .with("solver.c.value", 1)
                        .with("solver.innerStop", 2);
    }
}
