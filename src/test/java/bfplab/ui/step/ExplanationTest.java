package bfplab.ui.step;

import static org.assertj.core.api.Assertions.assertThat;

import bfplab.Fixtures;
import bfplab.experiment.trace.Replay;
import bfplab.experiment.trace.Run;
import bfplab.scenario.Document;
import bfplab.scenario.Edits;
import bfplab.scenario.Scenario;
import bfplab.solver.Method;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExplanationTest {
    private static List<Explanation.Line> explain(Document document, long position) {
        Run run = Run.of(Scenario.of(document));
        return Explanation.of(run.scenario(), Replay.at(run, position, 0, 0).orElseThrow());
    }

    /** F(x) = x + 4 on x ≥ 0 from 1, with α = 2 and c = 0.5: z = 1 − 2.5/2, δ = 0.75, and the bound is 3 · 1. */
    @Test
    void theNumbersAreThoseOfTheStep() {
        Document document = Fixtures.json(
                "{'problem':{'type':'affine','matrix':[[1]],'offset':[4],'set':{'type':'box','lower':0}},'start':[1],'solver':{'method':'bfp','alpha':{'value':2}}}");
        List<Explanation.Line> lines = explain(document, 1);
        assertThat(lines)
                .extracting(Explanation.Line::numbers)
                .containsExactly(
                        "k = 0, xᵏ = (1)",
                        "cₖ = 0.5, αₖ = 2\nz = (-0.25)",
                        "u¹ = (0)\nP moves z by 0.25: x₁ reaches its lower bound.",
                        "3 > 1: go on",
                        "");
        assertThat(lines).extracting(Explanation.Line::isCurrent).containsExactly(false, false, true, false, false);
        assertThat(explain(document, 5))
                .extracting(Explanation.Line::numbers)
                .endsWith("0.9492 ≤ 1: leave", "0 ≤ 1e-8: the test is met");
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void everyMethodHasOneCurrentLine(Method method) {
        for (long position : new long[] {0, 1, 2, Long.MAX_VALUE}) {
            assertThat(explain(Edits.withMethodReady(Fixtures.example("two-mills"), method.id()), position))
                    .filteredOn(Explanation.Line::isCurrent)
                    .singleElement()
                    .extracting(Explanation.Line::numbers)
                    .asString()
                    .isNotBlank()
                    .doesNotContain("undefined");
        }
    }
}
