package bfplab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import bfplab.scenario.Document;
import bfplab.solver.Status;
import org.junit.jupiter.api.Test;

class OwnModelTest {
    private final Bench bench = new Bench();

    @Test
    void pastedFirmsThatCanStopAreSolvedByAMethodThatCan() {
        bench.act(app -> app.firms().paste("Firm\tCost\tCapacity\nA\t2\t400\nB\t3\t300\n"));
        assertThat(bench.notice()).contains("Read 2 firms", "now Auto");
        assertThat(bench.shown().result().orElseThrow().status()).isEqualTo(Status.CONVERGED);
        assertThat(bench.shown().scenario().problem().dimension()).isEqualTo(2);
    }

    @Test
    void aTableWhoseColumnsAreNotChosenChangesNothing() {
        Document before = bench.draft();
        bench.act(app -> app.firms().paste("Werk;Kosten\nA;2\n"));
        assertThat(bench.draft()).isEqualTo(before);
    }

    @Test
    void aMethodThatTheUserChoseIsNotReplaced() {
        bench.act(app -> app.scenario().keepMethod());
        bench.act(app -> app.firms().paste("Firm\tCost\nA\t2\nB\t3\n"));
        assertThat(bench.draft().text("solver.method")).isEqualTo("bfp");
        assertThat(Bench.get(() -> bench.app.runs().fault().get().orElseThrow().reason()))
                .contains("Use the method auto");
    }
}
