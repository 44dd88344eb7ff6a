package bfplab.ui.market;

import static org.assertj.core.api.Assertions.assertThat;

import bfplab.experiment.trace.Run;
import bfplab.io.Examples;
import bfplab.market.Demand;
import bfplab.market.Market;
import bfplab.scenario.Scenario;
import org.junit.jupiter.api.Test;

class MarketReportTest {
    @Test
    void theReportFollowsTheCursorAndSaysWhatDoesNotExist() {
        Run run = Run.of(Scenario.of(Examples.get("linear-duopoly")));
        MarketReport report = MarketReport.at(
                        run, 0, MarketReport.benchmarks(run.scenario().market().orElseThrow()))
                .orElseThrow();
        assertThat(report.outcomes())
                .extracting(row -> row.get(0) + " " + row.get(1))
                .containsExactly("The start 7", "Cournot equilibrium 9.3333", "Competitive 4", "Cartel 12");
        assertThat(FirmColumn.GAIN.text(report.state(), 0)).isEqualTo("20.3");
        assertThat(FirmColumn.OUTPUT.order(report.state(), true)).containsExactly(1, 0);
        assertThat(MarketReport.benchmarks(new Market(
                                Demand.hyperbolic(9), report.state().market().firms()))
                        .get(2))
                .contains("none found");
    }
}
