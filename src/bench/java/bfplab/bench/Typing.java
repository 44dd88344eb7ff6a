package bfplab.bench;

import bfplab.experiment.Statistics;
import bfplab.market.Demand;
import bfplab.market.Firms;
import bfplab.market.Market;
import bfplab.problem.Formula;
import bfplab.problem.VariationalInequality;
import bfplab.solver.Method;
import bfplab.solver.Solver;
import bfplab.solver.SolverSettings;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** A typed extragradient method beside the built-in one, and the time of one formula. */
public final class Typing {
    private static final int FIRMS = 100_000;
    private static final int ROUNDS = 15;

    private Typing() {}

    public static void main(String[] args) {
        VariationalInequality market = new Market(
                        Demand.hyperbolic(500.0 * FIRMS),
                        Firms.random(FIRMS, new Random(1), Firms.Range.PAPER, Firms.Range.PAPER))
                .problem();
        Solver builtIn = new Solver(
                market, SolverSettings.of(Method.EXTRAGRADIENT).withStep(0.01).withMaxIterations(200));
        Solver typed = new Solver(
                market,
                SolverSettings.of(Method.TYPED)
                        .withParameter("s", 0.01)
                        .withSteps("y = P(x - s*F(x))", "x = P(x - s*F(y))")
                        .withMaxIterations(200));
        double[] ours = new double[ROUNDS];
        double[] theirs = new double[ROUNDS];
        double[] formulas = new double[ROUNDS];
        Formula formula = new Formula("2*x1 + 0.2*x1^3 - 0.5*x2 + exp(-x1/50)*x2 - 4", List.of("x1", "x2"));
        double sum = 0;
        for (int round = 0; round < ROUNDS; round++) {
            theirs[round] = builtIn.solve().solveMillis();
            ours[round] = typed.solve().solveMillis();
            long began = System.nanoTime();
            for (int i = 0; i < 1_000_000; i++) {
                sum += formula.evaluate(i * 1e-6, 2);
            }
            formulas[round] = (double) (System.nanoTime() - began) / 1e6;
        }
        System.out.printf(
                Locale.ROOT,
                "built in %.0f ms, typed %.0f ms, ratio %.2f; a formula %.0f ns (sum %.3g)%n",
                Statistics.median(theirs),
                Statistics.median(ours),
                Statistics.median(ours) / Statistics.median(theirs),
                Statistics.median(formulas),
                sum);
    }
}
