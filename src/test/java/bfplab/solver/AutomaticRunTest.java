package bfplab.solver;

import static org.assertj.core.api.Assertions.assertThat;

import bfplab.Fixtures;
import bfplab.experiment.trace.Column;
import bfplab.experiment.trace.Replay;
import bfplab.experiment.trace.Rows;
import bfplab.experiment.trace.Run;
import bfplab.experiment.trace.RunPosition;
import bfplab.io.ScenarioFiles;
import bfplab.problem.Operator;
import bfplab.problem.VariationalInequality;
import bfplab.scenario.Edits;
import bfplab.scenario.Scenario;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutomaticRunTest {
    private static Scenario claim(String name) {
        return Scenario.of(ScenarioFiles.read(Fixtures.CASES.resolve("claims/" + name + ".json"))
                .scenario());
    }

    @ParameterizedTest
    @CsvSource({
        "logit-routes, NEWTON, Newton's method",
        "utility, BFP_ADAPTIVE, better move",
        "identical-goods, BFP_ADAPTIVE, did not find"
    })
    void theObserverSeesOneUnbrokenRunThatReplays(String name, Method finisher, String note) {
        Scenario scenario = claim(name);
        Run run = Run.of(scenario);
        Result result = run.result().orElseThrow();
        assertThat(result.method()).isEqualTo(finisher);
        assertThat(run.notes().toString()).contains(note);
        Rows rows = run.trace().outer();
        assertThat(Arrays.copyOf(rows.column(Column.ITERATION), rows.size()))
                .isEqualTo(IntStream.rangeClosed(0, result.outerIterations())
                        .asDoubleStream()
                        .toArray());
        assertThat(Arrays.copyOf(rows.column(Column.EVALUATIONS), rows.size())).isSorted();
        assertThat(run.trace().length()).isEqualTo(result.innerIterations());
        assertThat(Replay.at(run, Long.MAX_VALUE, 0, 1).orElseThrow().point()).isEqualTo(result.x());
        for (int row = 1; row < rows.size(); row += 7) {
            RunPosition moment =
                    Replay.at(run, (long) rows.get(Column.POSITION, row), 0, 1).orElseThrow();
            assertThat(moment.ending().orElseThrow().residual()).isEqualTo(rows.get(Column.RESIDUAL, row));
            assertThat(scenario.solver().explain(moment.facts()).step()).isNotEmpty();
        }
    }

    @Test
    void aNamedMethodIsNeverReplaced() {
        Result result = Fixtures.solve(Edits.withMethod(claim("logit-routes").document(), "bfp-adaptive")
                .with("solver.maxIterations", 400));
        assertThat(result.method()).isEqualTo(Method.BFP_ADAPTIVE);
        assertThat(result.isConverged()).isFalse();
    }

    @Test
    void theLimitHoldsForTheWholeRun() {
        for (String name : List.of("logit-routes", "identical-goods", "start-where-nothing-sells")) {
            for (int limit = 1; limit < 140; limit += limit < 12 ? 1 : 3) {
                assertThat(Fixtures.solve(claim(name).document().with("solver.maxIterations", limit))
                                .outerIterations())
                        .as("%s, %d", name, limit)
                        .isLessThanOrEqualTo(limit);
            }
        }
    }

    @Test
    void everyCallOfFIsCounted() {
        VariationalInequality problem = claim("logit-routes").problem();
        AtomicLong calls = new AtomicLong();
        Operator counted = (x, value) -> {
            calls.incrementAndGet();
            problem.operator().evaluate(x, value);
        };
        Report report = new Solver(new VariationalInequality(counted, problem.set()), SolverSettings.of(Method.AUTO))
                .report(problem.defaultStart(), Observer.NONE);
        assertThat(report.result().evaluations()).isEqualTo(calls.get());
        assertThat(report.jacobians()).isPositive();
    }
}
