package bfplab.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bfplab.Fixtures;
import bfplab.cli.Terminal;
import bfplab.experiment.Comparison;
import bfplab.experiment.Experiment;
import bfplab.figure.FigureChoice;
import bfplab.figure.FigureEdits;
import bfplab.io.Json;
import bfplab.io.Lesson;
import bfplab.io.ScenarioFiles;
import bfplab.scenario.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that version 1.1.0 wrote open whole, and give the results that it recorded beside them. */
class SavedFilesTest {
    private static final Path FOLDER = Path.of("src/test/resources/released/1.1");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cournot.json",
                "affine.json",
                "formula.json",
                "nash.json",
                "game.json",
                "figure.json",
                "figure.pdf",
                "figure.svg"
            })
    void everyFieldOfAResultKeepsItsValue(String file) throws IOException {
        Document recorded = Json.parse(Files.readString(FOLDER.resolve(file.replaceFirst("\\.\\w+$", ".result.json"))));
        Document now =
                Json.parse(Terminal.run("solve", FOLDER.resolve(file), "--json").out());
        recorded.without("solveMillis")
                .without("notes")
                .entries()
                .forEach((key, value) -> assertSame(key, now.get(key).orElseThrow(), value));
        assertThat(list(now, "notes")).containsAll(list(recorded, "notes"));
    }

    private static void assertSame(String path, Object now, Object recorded) {
        if (recorded instanceof Double number) {
            assertThat((Double) now).as(path).isCloseTo(number, within(1e-8 * (1 + Math.abs(number))));
        } else if (recorded instanceof List<?> entries) {
            assertThat((List<?>) now).as(path).hasSameSizeAs(entries);
            IntStream.range(0, entries.size())
                    .forEach(i -> assertSame(path + "." + i, ((List<?>) now).get(i), entries.get(i)));
        } else if (recorded instanceof Document section) {
            section.entries()
                    .forEach((key, value) -> assertSame(
                            path + "." + key, ((Document) now).get(key).orElseThrow(), value));
        } else {
            assertThat(now).as(path).isEqualTo(recorded);
        }
    }

    private static List<Object> list(Document document, String key) {
        return List.copyOf((List<?>) document.get(key).orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(strings = {"figure.pdf", "figure.svg"})
    void aFigureCarriesItsPinsAndItsEdits(String file) {
        Experiment figure = ScenarioFiles.read(FOLDER.resolve(file));
        Experiment source = ScenarioFiles.read(FOLDER.resolve("figure.json"));
        assertThat(figure.scenario()).isEqualTo(source.scenario());
        assertThat(figure.pinned()).isEqualTo(source.pinned());
        assertThat(FigureChoice.of(figure.view()).edits()).isNotEqualTo(FigureEdits.NONE);
        assertThat(Comparison.solve(figure).labels()).hasSize(2).last().isEqualTo("Mine");
    }

    @Test
    void aComparisonKeepsTheColumnsOfItsTable(@TempDir Path folder) throws IOException {
        Path table = folder.resolve("table.csv");
        assertThat(Terminal.run("compare", FOLDER.resolve("comparison.json"), "--out", table)
                        .status())
                .isZero();
        assertThat(Files.readAllLines(table))
                .zipSatisfy(
                        Files.readAllLines(FOLDER.resolve("comparison.csv")),
                        (now, recorded) -> assertThat(now).startsWith(recorded));
    }

    @Test
    void aMethodFileRunsAsItDid() throws IOException {
        Document recorded = Json.parse(Files.readString(FOLDER.resolve("figure.result.json")));
        Document now =
                Json.parse(Terminal.run("solve", "two-mills", "--method", FOLDER.resolve("method.json"), "--json")
                        .out());
        Stream.of("x", "outerIterations", "evaluations")
                .forEach(key -> assertThat(now.get(key)).isEqualTo(recorded.get(key)));
    }

    @Test
    void aLessonOpensWhole() {
        Lesson.Step step =
                Fixtures.lesson(FOLDER.resolve("lesson.json")).steps().get(0);
        assertThat(List.of(step.title(), step.text(), step.task())).containsExactly("Mills", "Cầu và giá.", "Move ξ.");

        assertThat(Fixtures.solve(step.experiment().scenario()).outerIterations())
                .isEqualTo(314);
    }
}
