package bfplab.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import bfplab.Fixtures;
import bfplab.experiment.trace.Column;
import bfplab.experiment.trace.Replay;
import bfplab.experiment.trace.Run;
import bfplab.experiment.trace.Trace;
import bfplab.scenario.Edits;
import bfplab.scenario.Scenario;
import bfplab.solver.InnerStep;
import bfplab.solver.Method;
import bfplab.solver.Observer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReplayTest {
    /** The inner points at the given positions, as the solver first made them. */
    private static Map<Long, double[]> originals(Scenario scenario, Set<Long> positions) {
        Map<Long, double[]> points = new HashMap<>();
        AtomicLong position = new AtomicLong();
        scenario.solve(new Observer() {
            @Override
            public void onInnerStep(InnerStep step) {
                if (positions.contains(position.incrementAndGet())) {
                    points.put(position.get(), step.to().clone());
                }
            }
        });
        return points;
    }

    private static void assertReplaysExactly(Run run) {
        long length = run.trace().length();
        Set<Long> positions = LongStream.concat(new Random(1).longs(20, 1, length + 1), LongStream.of(1, length))
                .boxed()
                .collect(Collectors.toSet());
        Map<Long, double[]> expected = originals(run.scenario(), positions);
        for (long position : positions) {
            assertThat(Replay.at(run, position, 0, 0).orElseThrow().point()).isEqualTo(expected.get(position));
            long end = Replay.outerBoundary(run, position - 1, true);
            assertThat(Replay.at(run, end, 0, 0).orElseThrow().completesOuter()).isTrue();
            assertThat(Replay.outerBoundary(run, end, false)).isLessThan(position);
            assertThat(Replay.outerBoundary(run, Replay.outerBoundary(run, end, false), true))
                    .isEqualTo(end);
        }
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void everyMethodReplaysBitForBit(Method method) {
        assertReplaysExactly(Run.of(Scenario.of(Edits.withMethodReady(Fixtures.example("five-firms"), method.id())
                .with("solver.maxIterations", 2000))));
    }

    @Test
    @Tag("slow")
    void aMillionIterationsAreThinnedAndStillReplay() {
        Run run = Run.of(Scenario.of(Fixtures.example("five-firms")
                .with("solver.c.value", 1e-4)
                .with("solver.innerStop", 2)
                .with("solver.maxIterations", 1_000_000)));
        Trace trace = run.trace();
        assertThat(trace.isThinned()).isTrue();
        assertThat(trace.outer().last(Column.ITERATION)).isEqualTo(1_000_000);
        assertThat(trace.outer().last(Column.profile(0)))
                .isEqualTo(run.result().orElseThrow().x()[0]);
        assertThat(trace.outer().size()).isBetween(30_000, 1 << 17);
        assertThat(trace.inner().size()).isLessThanOrEqualTo(1 << 19);
        assertThat(trace.checkpoints().until(Long.MAX_VALUE)).hasSizeBetween(2000, 8192);
        assertReplaysExactly(run);
    }

    @Test
    void quantilesDescribeManyFirms() {
        Run run = Run.of(Scenario.of(Edits.withMethod(Fixtures.example("five-firms"), "direct")
                .with("problem.firms.random.count", 101)
                .with("problem.demand.xi", 5e4)));
        double[] sorted = Arrays.stream(run.result().orElseThrow().x()).sorted().toArray();
        for (int quarter = 0; quarter <= 4; quarter++) {
            assertThat(run.trace().outer().last(Column.profile(3 + quarter))).isEqualTo(sorted[25 * quarter]);
        }
    }
}
