package bfplab.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bfplab.Fixtures;
import bfplab.experiment.Comparison;
import bfplab.experiment.Experiment;
import bfplab.io.Json;
import bfplab.io.Lesson;
import bfplab.io.Preferences;
import bfplab.io.ScenarioFiles;
import bfplab.io.SidePanel;
import bfplab.io.WindowPage;
import bfplab.problem.Formula;
import bfplab.scenario.Document;
import bfplab.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the product to what versions 1.0.0 and 1.1.0 did. They wrote the files in {@code released}: never regenerate them. */
class ReleaseTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    private static Stream<Document> recorded(String file) throws IOException {
        return Files.readAllLines(RELEASED.resolve(file)).stream().map(Json::parse);
    }

    @ParameterizedTest
    @ValueSource(strings = {"interface.txt", "1.1/interface.txt"})
    void theSupportedInterfaceIsWhole(String file) throws IOException {
        assertThat(Signatures.ofSupportedTypes()).containsAll(Files.readAllLines(RELEASED.resolve(file)));
    }

    @TestFactory
    Stream<DynamicTest> runsRepeatBitForBit() throws IOException {
        return Stream.concat(recorded("traces.jsonl"), recorded("1.1/traces.jsonl"))
                .map(run -> DynamicTest.dynamicTest(run.text("run"), () -> {
                    Scenario scenario =
                            Scenario.of((Document) run.get("scenario").orElseThrow());
                    double[] start = run.has("scenario.start")
                            ? numbers(run, "scenario.start")
                            : scenario.problem().defaultStart();
                    assertThat(Fingerprint.of(scenario, start, (int)
                                    run.number("iterations").orElseThrow()))
                            .isEqualTo(run.text("sha256"));
                }));
    }

    /** Projections onto a polyhedron may round otherwise than they did, so those runs are held by where they end. */
    @TestFactory
    Stream<DynamicTest> runsOnPolyhedraEndWhereTheyDid() throws IOException {
        return recorded("ends.jsonl")
                .map(run -> DynamicTest.dynamicTest(
                        run.text("run"),
                        () -> Fixtures.assertNear(
                                Fixtures.solve((Document) run.get("scenario").orElseThrow())
                                        .x(),
                                numbers(run, "x"),
                                1e-7)));
    }

    @Test
    void everySpellingOfAFormulaKeepsItsValue() throws IOException {
        List<String> lines = Files.readAllLines(RELEASED.resolve("formulas.tsv"));
        assertThat(lines).hasSizeGreaterThan(500).allSatisfy(line -> {
            String[] cells = line.split("\t", -1);
            Formula formula = new Formula(cells[0], List.of("x1", "x2", "k"));
            assertSame(formula.evaluate(3, 2, 5), Double.parseDouble(cells[1]));
            assertSame(formula.evaluate(0.3, -0.7, 0), Double.parseDouble(cells[2]));
        });
    }

    /** The library's functions may differ in the last place from one processor to another. */
    private static void assertSame(double actual, double expected) {
        if (Double.isFinite(expected)) {
            assertThat(actual).isCloseTo(expected, within(1e-13 * Math.abs(expected)));
        } else {
            assertThat(Double.valueOf(actual)).isEqualTo(Double.valueOf(expected));
        }
    }

    @Test
    void aSavedFigureOpensWhole() {
        Experiment figure = ScenarioFiles.read(RELEASED.resolve("figure.png"));
        assertThat(figure).isEqualTo(ScenarioFiles.read(RELEASED.resolve("figure.json")));
        assertThat(figure.scenario().text("name")).isEqualTo("Mühle Łódź");
        assertThat(Comparison.solve(figure).runs())
                .hasSize(2)
                .allMatch(run -> run.result().orElseThrow().isConverged());
    }

    @Test
    void aSavedLessonOpensWhole() {
        List<Lesson.Step> steps =
                Fixtures.lesson(RELEASED.resolve("lesson.json")).steps();
        assertThat(steps)
                .extracting(Lesson.Step::page)
                .containsExactly(WindowPage.GEOMETRY, WindowPage.GEOMETRY, WindowPage.GEOMETRY);
        assertThat(steps.get(0).controls()).containsExactly("solver.step");
        assertThat(Fixtures.solve(steps.get(0).experiment().scenario()).outerIterations())
                .isEqualTo(14);
        assertThat(steps.get(2).panel()).isEqualTo(SidePanel.STEP);
        assertThat(steps.get(2).experiment().view().number("position")).hasValue(3);
    }

    @Test
    void savedSettingsOpenWhole() {
        Preferences settings = Preferences.read(RELEASED.resolve("settings.json"));
        assertThat(settings.last()).contains(ScenarioFiles.read(RELEASED.resolve("figure.json")));
        assertThat(settings.file()).contains(Path.of("mills.json"));
        assertThat(settings.recent()).containsExactly(Path.of("mills.json"), Path.of("figure.png"));
        assertThat(List.of(settings.dark(), settings.unsaved())).containsOnly(true);
    }

    private static double[] numbers(Document document, String path) {
        return ((List<?>) document.get(path).orElseThrow())
                .stream().mapToDouble(Double.class::cast).toArray();
    }
}
