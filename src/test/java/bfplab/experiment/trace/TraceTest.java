package bfplab.experiment.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bfplab.Fixtures;
import bfplab.scenario.Document;
import bfplab.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TraceTest {
    private static Run run(int iterations) {
        return Run.of(Scenario.of(Fixtures.json(
                "{'problem':{'type':'affine','matrix':[[1]],'set':{'type':'box'}},'start':[1],'solver':{'method':'projection','step':1e-6,'tolerance':0,'maxIterations':"
                        + iterations + "}}")));
    }

    /** The count is odd, and thinning keeps only even iterations. */
    @Test
    void aThinnedTraceEndsWithTheLastIterate() {
        Run run = run(140_001);
        Rows rows = run.trace().outer();
        assertThat(run.trace().isThinned()).isTrue();
        assertThat(rows.size()).isBetween(70_000, 70_100);
        assertThat(rows.last(Column.ITERATION)).isEqualTo(140_001);
        assertThat(rows.last(Column.RESIDUAL))
                .isEqualTo(run.result().orElseThrow().residual());
        assertThat(rows.last(Column.profile(0)))
                .isEqualTo(run.result().orElseThrow().x()[0]);
    }

    /** Here x^k = (1 − ρ)^k, and the solution is 0. */
    @Test
    void eachRowHoldsItsOwnIterate() {
        Rows rows = run(20).trace().outer();
        assertThat(rows.size()).isEqualTo(21);
        for (int k = 0; k <= 20; k++) {
            double x = Math.pow(1 - 1e-6, k);
            Fixtures.assertNear(
                    Stream.of(
                                    Column.ITERATION,
                                    Column.STEP_INDEX,
                                    Column.POSITION,
                                    Column.EVALUATIONS,
                                    Column.RESIDUAL,
                                    Column.TRUE_ERROR,
                                    Column.profile(0))
                            .mapToDouble(valueIn(rows, k))
                            .toArray(),
                    new double[] {k, k - 1, k, k, x, x, x},
                    1e-12);
        }
        assertThat(rows.last(Column.STEP)).isCloseTo(1e-6 * Math.pow(1 - 1e-6, 19), within(1e-15));
        assertThat(rows.last(Column.STEP_RATIO)).isCloseTo(1 - 1e-6, within(1e-9));
    }

    private static ToDoubleFunction<Column> valueIn(Rows rows, int row) {
        return column -> rows.get(column, row);
    }

    @ParameterizedTest
    @ValueSource(ints = {13, 14, 1000, 5000})
    void theQuantilesOfManyVariablesAreTheirOwn(int dimension) {
        Profile profile = new Profile(dimension);
        double[] row = new double[Column.profile(profile.width()).index()];
        profile.write(
                IntStream.range(0, dimension)
                        .mapToDouble(i -> dimension - 1 - i)
                        .toArray(),
                row);
        double top = dimension - 1;
        double[] kept = Arrays.copyOfRange(row, Column.profile(0).index(), row.length);
        Fixtures.assertNear(
                kept,
                new double[] {top, top - 1, top - 2, 0, top / 4, top / 2, 3 * top / 4, top},
                dimension > 1000 ? 1e-3 : 1e-15);
        assertThat(new double[] {kept[3], kept[7]}).containsExactly(0, top);
    }

    @Test
    void checkpointsStayWithinTheirBudgetAndEvenlySpread() {
        Checkpoints checkpoints = new Checkpoints(1 << 18);
        IntStream.rangeClosed(0, 20).forEach(k -> checkpoints.offer(k, 10L * k, new double[] {k}));
        assertThat(checkpoints.until(160))
                .extracting(Checkpoints.Checkpoint::iteration)
                .containsExactly(0, 4, 8, 12, 16);
    }

    @Test
    void progressIsTheLargerOfTheResidualsFallAndTheStepsUsed() {
        Document halving = Fixtures.json(
                "{'problem':{'type':'affine','matrix':[[1]],'set':{'type':'box'}},'start':[4],'solver':{'method':'projection','step':0.5,'tolerance':0.00390625}}");
        for (int limit : List.of(1000, 5)) {
            Run run = new Run(Scenario.of(halving.with("solver.maxIterations", limit)));
            assertThat(run.progress()).isZero();
            List<Double> seen = new ArrayList<>();
            run.execute(() -> false, () -> seen.add(run.progress()));
            assertThat(seen.get(2)).isCloseTo(limit == 5 ? 0.6 : 0.3, within(1e-12));
        }
    }
}
