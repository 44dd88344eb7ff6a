package bfplab.ui.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import bfplab.experiment.SweepAxis;
import bfplab.experiment.batch.Outcome;
import bfplab.experiment.sweep.Sweep;
import bfplab.io.Examples;
import bfplab.scenario.Scenario;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SweepChoicesTest {
    @Test
    void everyOfferedSettingHasARangeThatSweeps() {
        for (String example : List.of("five-firms", "two-mills", "strongly-monotone", "braess-before")) {
            Scenario scenario = Scenario.of(Examples.get(example));
            for (String path : SweepChoices.paths(scenario.document())) {
                SweepAxis axis = SweepChoices.suggestion(path, scenario);
                Sweep sweep = new Sweep(
                        SweepChoices.base(scenario.document(), List.of(axis)).with("solver.maxIterations", 3),
                        List.of(SweepChoices.real(axis)));
                sweep.execute(() -> false);
                assertThat(IntStream.range(0, sweep.size())
                                .mapToObj(i -> sweep.cell(i).orElseThrow().status()))
                        .as(example + " " + path)
                        .anyMatch(status -> !status.equals(Outcome.REFUSED));
            }
        }
    }
}
