package bfplab.solver;

import static org.assertj.core.api.Assertions.assertThat;

import bfplab.Fixtures;
import bfplab.market.Firm;
import bfplab.market.Firms;
import bfplab.market.Market;
import bfplab.problem.AffineOperator;
import bfplab.problem.Box;
import bfplab.problem.VariationalInequality;
import bfplab.problem.Vectors;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class BfpTheoryTest {
    private static SolverSettings bfp(double alpha, double fraction) {
        return SolverSettings.of(Method.BFP)
                .withAlpha(new AlphaPolicy.Constant(alpha))
                .withProximalStep(new ProximalStepPolicy.Fraction(fraction))
                .withMaxIterations(15);
    }

    private static List<double[]> iterates(VariationalInequality problem, SolverSettings settings) {
        List<double[]> iterates = new ArrayList<>();
        new Solver(problem, settings).solve(problem.defaultStart(), new Observer() {
            @Override
            public void onOuterStep(OuterStep step) {
                iterates.add(step.x().clone());
            }
        });
        return iterates;
    }

    /** The proximal point of x is the equilibrium of a market with costs (slope + 1/c) u + intercept − x/c. */
    private static double[] proximalPoint(Market market, double[] x, double c) {
        List<Firm> firms = IntStream.range(0, x.length)
                .mapToObj(i -> {
                    Firm firm = market.firms().get(i);
                    return firm.with("slope", firm.slope() + 1 / c).with("intercept", firm.intercept() - x[i] / c);
                })
                .toList();
        return new Market(market.demand(), Firms.from(firms)).solveDirectly().orElseThrow();
    }

    @Property(seed = "1", tries = 100)
    void innerIteratesObeyTheBoundAndEndWithinEpsilon(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 30) int firms,
            @ForAll @DoubleRange(min = 0.6, max = 6) double alpha,
            @ForAll @DoubleRange(min = 0.05, max = 0.95) double fraction,
            @ForAll boolean aPriori) {
        Market market = Fixtures.benchmarkMarket(firms, seed);
        Solver solver = new Solver(
                market.problem(),
                bfp(alpha, fraction).withInnerStop(aPriori ? new InnerStop.APriori() : new InnerStop.APosteriori()));
        Constants constants = solver.constants().orElseThrow();
        double delta = constants.contraction();
        Result result = solver.solve(market.set().centre(), new Observer() {
            private double[] exact;
            private double first;

            @Override
            public void onInnerStep(InnerStep step) {
                if (step.index() == 0) {
                    exact = proximalPoint(market, step.from(), constants.proximalStep());
                    first = step.norm();
                }
                assertThat(Vectors.distance(step.to(), exact))
                        .as("(3.3)")
                        .isLessThanOrEqualTo(Math.pow(delta, step.index() + 1.0) / (1 - delta) * first + 1e-11);
                for (int i = 0; i < firms; i++) {
                    assertThat(step.to()[i])
                            .isBetween(market.set().lower(i), market.set().upper(i));
                }
            }

            @Override
            public void onOuterStep(OuterStep step) {
                assertThat(Vectors.distance(step.x(), exact)).isLessThanOrEqualTo(step.epsilon() + 1e-11);
            }
        });
        assertThat(result.outerIterations()).isPositive();
    }

    @Property(seed = "2", tries = 100)
    void observedContractionNeverExceedsTheProven(
            @ForAll long seed,
            @ForAll @DoubleRange(min = 0.6, max = 6) double alpha,
            @ForAll @DoubleRange(min = 0.05, max = 0.95) double fraction) {
        Random random = new Random(seed);
        VariationalInequality problem = random.nextBoolean()
                ? Fixtures.benchmarkMarket(8, seed).problem()
                : new VariationalInequality(
                        new AffineOperator(Fixtures.monotoneMatrix(random, 4, 0, 1), Fixtures.gaussian(random, 4, 1)),
                        Box.of(4, -50, 50));
        DoubleSummaryStatistics excess = new DoubleSummaryStatistics();
        new Solver(problem, bfp(alpha, fraction)).solve(problem.defaultStart(), new Observer() {
            @Override
            public void onOuterStep(OuterStep step) {
                if (!Double.isNaN(step.observedContraction())) {
                    excess.accept(step.observedContraction() - step.provenContraction());
                }
            }
        });
        assertThat(excess.getCount()).isPositive();
        assertThat(excess.getMax()).isLessThanOrEqualTo(1e-5);
    }

    @Property(seed = "3", tries = 20)
    void oneInnerStepIsProjectionAndTwoAreExtragradient(@ForAll long seed, @ForAll boolean two) {
        VariationalInequality problem = Fixtures.benchmarkMarket(6, seed).problem();
        List<double[]> expected = iterates(
                problem,
                SolverSettings.of(two ? Method.EXTRAGRADIENT : Method.PROJECTION)
                        .withStep(0.002)
                        .withMaxIterations(15));
        List<double[]> actual = iterates(
                problem,
                bfp(1, 1)
                        .withProximalStep(new ProximalStepPolicy.Constant(0.002))
                        .withInnerStop(new InnerStop.Steps(two ? 2 : 1)));
        assertThat(actual).hasSize(15);
        for (int k = 0; k < 15; k++) {
            Fixtures.assertNear(actual.get(k), expected.get(k), 1e-13);
        }
    }

    @Example
    void innerLoopAllocatesNothing() {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        LongUnaryOperator allocatedBy = steps -> {
            Solver solver = new Solver(
                    Fixtures.benchmarkMarket(50, 1).problem(),
                    bfp(1.1, 0.5).withInnerStop(new InnerStop.Steps((int) steps)));
            long before = threads.getCurrentThreadAllocatedBytes();
            assertThat(solver.solve().innerIterations()).isEqualTo(15 * steps);
            return threads.getCurrentThreadAllocatedBytes() - before;
        };
        long setUp = Math.min(allocatedBy.applyAsLong(1), allocatedBy.applyAsLong(1));
        assertThat(allocatedBy.applyAsLong(20_000) - setUp)
                .as("bytes for 300,000 more steps")
                .isLessThan(10_000);
    }

    @Example
    void aToleranceOfZeroEndsAtTheRoundingFloor() {
        Market market = Fixtures.benchmarkMarket(5, 1);
        Result result =
                new Solver(market.problem(), SolverSettings.of(Method.BFP).withTolerance(0)).solve();
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        Fixtures.assertNear(result.x(), market.solveDirectly().orElseThrow(), 1e-11);
    }

    @Example
    void cancellingKeepsTheLastOuterIterate() {
        VariationalInequality problem = Fixtures.benchmarkMarket(5, 1).problem();
        AtomicInteger asked = new AtomicInteger();
        Result result = new Solver(problem, bfp(1.1, 0.5).withInnerStop(new InnerStop.Steps(4)))
                .solve(problem.defaultStart(), new Observer() {
                    @Override
                    public boolean isCancelled() {
                        return asked.incrementAndGet() == 10;
                    }
                });
        assertThat(result.status()).isEqualTo(Status.CANCELLED);
        assertThat(result.outerIterations()).isEqualTo(2);
        assertThat(result.x())
                .isEqualTo(iterates(problem, bfp(1.1, 0.5).withInnerStop(new InnerStop.Steps(4)))
                        .get(1));
    }
}
