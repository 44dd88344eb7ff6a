package bfplab.solver.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bfplab.Fixtures;
import bfplab.problem.Box;
import bfplab.problem.Operator;
import bfplab.problem.VariationalInequality;
import bfplab.problem.Vectors;
import bfplab.solver.InnerStep;
import bfplab.solver.Method;
import bfplab.solver.Observer;
import bfplab.solver.OuterStep;
import bfplab.solver.Solver;
import bfplab.solver.SolverSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the steps of the adaptive method to the rules that its proof in docs/mathematics.md needs. */
class AdaptiveStepsTest {
    /** One outer step. The inner point y is the last that was tested. */
    private record Step(
            double[] x,
            double[] y,
            double c,
            double error,
            double limit,
            int innerSteps,
            boolean isCorrected,
            double[] next) {}

    /** Rotations of many speeds about 0. They offer no diagonal, and are too many to be measured, so D = I. */
    private static final Operator ROTATIONS = (x, value) -> {
        for (int i = 0; i < x.length; i += 2) {
            double speed = 1 + i % 37;
            value[i] = speed * x[i + 1];
            value[i + 1] = -speed * x[i];
        }
    };

    private static List<Step> steps(Operator operator, int dimension, int count) {
        List<Step> steps = new ArrayList<>();
        VariationalInequality problem =
                new VariationalInequality(operator, Box.of(dimension, -Fixtures.INFINITY, Fixtures.INFINITY));
        new Solver(
                        problem,
                        SolverSettings.of(Method.BFP_ADAPTIVE).withTolerance(0).withMaxIterations(count))
                .solve(Fixtures.gaussian(new Random(1), dimension, 1), new Observer() {
                    private double[] x;
                    private Step tested;
                    private boolean isCorrected;

                    @Override
                    public void onStart(double[] start, double residual) {
                        x = start.clone();
                    }

                    @Override
                    public void onInnerStep(InnerStep step) {
                        isCorrected = Double.isNaN(step.testValue());
                        tested = isCorrected
                                ? tested
                                : new Step(
                                        x,
                                        step.to().clone(),
                                        step.proximalStep(),
                                        step.testValue(),
                                        step.testLimit(),
                                        (int) step.index() + 1,
                                        false,
                                        x);
                    }

                    @Override
                    public void onOuterStep(OuterStep step) {
                        x = step.x().clone();
                        steps.add(new Step(
                                tested.x(),
                                tested.y(),
                                tested.c(),
                                tested.error(),
                                tested.limit(),
                                tested.innerSteps(),
                                isCorrected,
                                x));
                    }
                });
        return steps;
    }

    /** y − e = x − cF(y). */
    private static double[] corrected(Step step) {
        double[] point = new double[step.x().length];
        ROTATIONS.evaluate(step.y(), point);
        Vectors.descend(step.x(), step.c(), point, point);
        return point;
    }

    @Test
    void anInnerPointIsAcceptedOnlyIfItsTrueErrorIsSmallEnough() {
        assertThat(steps(ROTATIONS, 2400, 60)).hasSize(60).allSatisfy(step -> {
            double error = Vectors.distance(step.y(), corrected(step));
            assertThat(step.error()).isCloseTo(error, within(1e-9 * error));
            assertThat(step.limit()).isCloseTo(0.9 * Vectors.distance(step.y(), step.x()), within(1e-9 * step.limit()));
            assertThat(step.error()).isLessThanOrEqualTo(step.limit());
        });
    }

    @Test
    void theCorrectionIsMadeAndBringsTheIterateNearerToTheSolution() {
        List<Step> corrections =
                steps(ROTATIONS, 2400, 60).stream().filter(Step::isCorrected).toList();
        assertThat(corrections).hasSizeGreaterThan(10).allSatisfy(step -> {
            Fixtures.assertNear(step.next(), corrected(step), 1e-12);
            double gain = (1 - 0.9 * 0.9) * Math.pow(Vectors.distance(step.y(), step.x()), 2);
            assertThat(Vectors.dot(step.next(), step.next()))
                    .isLessThanOrEqualTo(Vectors.dot(step.x(), step.x()) - gain);
        });
    }

    @Test
    void theErrorsOfTheUncorrectedStepsStayWithinASummableBudget() {
        double budget = 0;
        int uncorrected = 0;
        for (Step step : steps(ROTATIONS, 2400, 400)) {
            budget = Math.max(budget, 100 * Vectors.distance(step.y(), step.x()));
            if (!step.isCorrected()) {
                uncorrected++;
                assertThat(step.next()).isEqualTo(step.y());
                assertThat(step.error()).isLessThanOrEqualTo(budget / uncorrected / uncorrected);
            }
        }
        assertThat(uncorrected).isPositive();
    }

    @Test
    void cGrowsTenfoldAfterAShortInnerLoop() {
        List<Step> steps = steps((x, value) -> Arrays.setAll(value, i -> x[i] * x[i] * x[i] + x[i]), 2, 4);
        assertThat(IntStream.range(1, steps.size())
                        .filter(k -> k > 1 && steps.get(k - 1).innerSteps() <= 3)
                        .mapToObj(k -> steps.get(k).c() / steps.get(k - 1).c()))
                .isNotEmpty()
                .allSatisfy(factor -> assertThat(factor).isCloseTo(10, within(1e-12)));
    }
}
