package bfplab.experiment.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bfplab.experiment.sweep.Measure;
import bfplab.io.Examples;
import bfplab.io.Json;
import bfplab.io.StudyFiles;
import bfplab.io.table.StudyTable;
import bfplab.plot.figures.ProfilePlot;
import bfplab.scenario.Document;
import bfplab.scenario.Scenario;
import bfplab.solver.Observer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
    private static Outcome solved(double evaluations) {
        return new Outcome("converged", 1, evaluations, 1, 1e-9, "");
    }

    private static final StudyResults KNOWN = new StudyResults(
            Study.EMPTY
                    .withProblems(List.of("game:2", Examples.get("disc").with("name", "50% |a_b|")))
                    .withMethods(List.of("newton", "tseng")),
            List.of(solved(10), solved(40), Outcome.without(Outcome.OVER_BUDGET, ""), solved(7)));

    @Test
    void ratiosAreToTheBestThatSolved() {
        assertThat(KNOWN.ratios(0, Measure.EVALUATIONS)).containsExactly(1, Double.POSITIVE_INFINITY);
        assertThat(KNOWN.ratios(1, Measure.EVALUATIONS)).containsExactly(4, 1);
        assertThat(ProfilePlot.of(KNOWN, Measure.EVALUATIONS).curves().get(1).y())
                .containsExactly(0.5, 0.5, 1, 1);
    }

    @Test
    void tablesMarkTheBestAndTheFailed() {
        assertThat(StudyTable.LATEX.text(KNOWN))
                .contains(
                        "\\toprule",
                        "& \\textbf{10} &",
                        "& 40 &",
                        "\\emph{over budget}",
                        "50\\% ",
                        "$1.0\\times10^{-9}$");
        assertThat(StudyTable.MARKDOWN.text(KNOWN))
                .contains("**7**", "*over budget*", "\\|a\\_b\\|")
                .doesNotContain("**40**");
        assertThat(StudyTable.CSV.text(KNOWN).lines()).hasSize(5);
    }

    @Test
    void itSavesAndReopens() {
        assertThat(StudyResults.read(Json.parse(Json.toText(KNOWN.toDocument()))))
                .isEqualTo(KNOWN);
    }

    @Test
    void oneFailureDoesNotStopTheRest() {
        Document typed = Document.EMPTY.with("name", "Idle").with("steps", List.of("x = P(x - 1e-7*F(x))"));
        Study study = new Study(List.of("harker-pang:6"), List.of("direct", typed, "newton"), 1e-6, 500, 60);
        List<Outcome> outcomes =
                new StudyRunner(study, () -> false).execute(() -> {}).outcomes();
        assertThat(outcomes).extracting(Outcome::status).containsExactly("refused", "over-budget", "converged");
        assertThat(outcomes.get(2).evaluations()).isEqualTo((double)
                Scenario.of(study.scenario(2)).solve(Observer.NONE).evaluations());
        assertThat(outcomes.get(2).millis()).isPositive();
    }

    @Test
    void aCancelledStudyRunsNothingMore() {
        assertThat(new StudyRunner(KNOWN.study(), () -> true).execute(() -> {}).outcomes())
                .containsOnly(Outcome.NOT_RUN);
    }

    @Test
    void familiesAreSeededAndHarkerAndPangsIsMonotone() {
        assertThat(Family.members("game:3,4:7")).containsExactly("game:3:7", "game:4:7");
        assertThat(Family.scenario("game:3:7")).isEqualTo(Family.scenario("game:3:7"));
        assertThat(Family.scenario("game:3:7").get("problem"))
                .isNotEqualTo(Family.scenario("game:3:8").get("problem"));
        assertThat(Scenario.of(Family.scenario("harker-pang:20"))
                        .problem()
                        .operator()
                        .modulus())
                .isPositive();
    }

    @Test
    void aBrokenFileIsRefusedBeforeAnyRun(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.json"), "{\"problem\":{\"type\":\"affine\"}}");
        assertThatThrownBy(() -> StudyFiles.problems(file.toString())).hasMessageContaining("bad.json");
    }

    @Test
    void aSavedComparisonWithNoRunsIsToldWhatIsMissing() {
        Document file = StudyResults.planned(Study.EMPTY).toDocument().without("comparison.runs");
        assertThatThrownBy(() -> StudyResults.read(file)).hasMessageStartingWith("comparison.runs: It is missing.");
    }
}
