package bfplab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import bfplab.Fixtures;
import bfplab.experiment.Comparison;
import bfplab.experiment.trace.Column;
import bfplab.experiment.trace.Replay;
import bfplab.experiment.trace.Rows;
import bfplab.experiment.trace.Run;
import bfplab.figure.ConvergencePlots;
import bfplab.figure.FigureChoice;
import bfplab.figure.Figures;
import bfplab.plot.Plot;
import bfplab.problem.Box;
import bfplab.problem.Operator;
import bfplab.problem.VariationalInequality;
import bfplab.scenario.Document;
import bfplab.scenario.Edits;
import bfplab.scenario.Scenario;
import bfplab.scenario.TypedMethods;
import bfplab.solver.run.Totals;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The counts that each method's paper would give, worked out from its formulas. */
class OwnCountsTest {
    private static final int STEPS = 20;

    private static Document marketUnder(String method) {
        return Edits.withMethod(Fixtures.example("five-firms"), method)
                .with("solver.step", 0.001)
                .with("solver.maxIterations", STEPS);
    }

    @ParameterizedTest
    @CsvSource({
        "projection, 1, 0, 1",
        "banach, 1, 0, 1",
        "extragradient, 2, 0, 2",
        "tseng, 2, 0, 2",
        "popov, 1, 1, 2",
        "reflected, 1, 0, 1",
        "anchored, 2, 0, 2",
        "best-response, 0, 0, 0"
    })
    void aStepCostsWhatItsFormulasAskFor(String method, int evaluations, int atTheStart, int projections) {
        Report report =
                Scenario.of(marketUnder(method).with("solver.tolerance", 0)).report(Observer.NONE);
        assertThat(report.result().outerIterations()).isEqualTo(STEPS);
        assertThat(List.of(report.methodEvaluations(), report.projections(), report.jacobians()))
                .containsExactly((long) evaluations * STEPS + atTheStart, (long) projections * STEPS, 0L);
    }

    @Test
    void aTypedCopyOfBfpHasItsCountsAndItsContraction() {
        Scenario bfp = Scenario.of(Fixtures.example("five-firms").with("solver.maxIterations", STEPS));
        Run own = Run.of(bfp);
        Run copy = Run.of(Scenario.of(
                TypedMethods.with(bfp.document(), TypedMethods.listing(bfp).orElseThrow())));
        for (Run run : List.of(own, copy)) {
            Totals totals = run.counted().orElseThrow().totals();
            assertThat(List.of(totals.own().evaluations(), totals.own().projections()))
                    .containsOnly(totals.innerIterations());
        }
        for (int row = 2; row <= STEPS; row++) {
            assertThat(copy.trace().outer().get(Column.OBSERVED_CONTRACTION, row))
                    .isCloseTo(own.trace().outer().get(Column.OBSERVED_CONTRACTION, row), withinPercentage(0.1));
        }
        assertThat(contractionChart(own, copy).title()).isEqualTo("Observed contraction");
    }

    @Test
    void runsThatObserveDifferentMapsAreComparedByTheirOuterSteps() {
        Run bfp = Run.of(Scenario.of(marketUnder("bfp")));
        Plot chart = contractionChart(bfp, Run.of(Scenario.of(marketUnder("tseng"))));
        Rows rows = bfp.trace().outer();
        assertThat(chart.title()).contains("outer steps");
        assertThat(chart.curves().get(0).y()[5]).isEqualTo(rows.get(Column.STEP, 5) / rows.get(Column.STEP, 4));
    }

    private static Plot contractionChart(Run pinned, Run current) {
        return new ConvergencePlots(
                        new Comparison(current, List.of(new Comparison.Pin(0, pinned))),
                        FigureChoice.END,
                        FigureChoice.DEFAULT.options())
                .delta();
    }

    @Test
    void anInitThatSetsXChoosesTheFirstRow() {
        Run run = Run.of(
                Scenario.of(
                        Fixtures.json(
                                "{'problem':{'type':'formula','operator':['x1'],'set':{'type':'box'}},'start':[1],'solver':{'method':'typed','init':['x = 8*x'],'steps':['x = x - 0.5*F(x)'],'maxIterations':3}}")));
        Rows rows = run.trace().outer();
        assertThat(Arrays.copyOf(rows.column(Column.profile(0)), rows.size())).containsExactly(8, 4, 2, 1);
        assertThat(List.of(rows.get(Column.RESIDUAL, 0), rows.get(Column.STEP, 1)))
                .containsExactly(8.0, 4.0);
        assertThat(Replay.at(run, 2, 0, 0).orElseThrow().point()).containsExactly(2);
    }

    @Test
    void aTimedRunDoesOnlyTheMethodsOwnWork() {
        AtomicLong calls = new AtomicLong();
        Operator counted = (x, value) -> {
            calls.incrementAndGet();
            value[0] = x[1];
            value[1] = -x[0];
        };
        Solver popov = new Solver(
                new VariationalInequality(counted, Box.of(2, -9, 9)),
                SolverSettings.of(Method.POPOV).withStep(0.3));
        assertThat(popov.time(new double[] {1, 1}, new int[] {0, 10, STEPS}, () -> false))
                .startsWith(0)
                .isSorted()
                .doesNotContain(Double.NaN);
        assertThat(calls).hasValue(STEPS + 1);
    }

    @Test
    void theTimeAxisSaysSoUntilItIsWarm() {
        Run run = Run.of(Scenario.of(marketUnder("bfp")));
        FigureChoice byTime = FigureChoice.of(Document.EMPTY.with("abscissa", "time"));
        assertThat(new ConvergencePlots(Comparison.of(run), FigureChoice.END, byTime.options())
                        .step()
                        .x()
                        .label())
                .contains("not yet");
        assertThat(Figures.of(Comparison.of(run), byTime).plots().get(0).x().label())
                .isEqualTo("time in ms");
        assertThat(run.trace().outer().last(Column.MILLIS)).isEqualTo(run.warmMillis());
    }
}
