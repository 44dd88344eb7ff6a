package bfplab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bfplab.Fixtures;
import bfplab.io.Examples;
import bfplab.io.Json;
import bfplab.io.LessonFiles;
import bfplab.io.OwnFile;
import bfplab.io.ScenarioFiles;
import bfplab.io.figure.TexText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No command damages or misreads a file that it is given. */
class InputFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve m.json --trace m.json",
                "solve m.json --trace link.csv",
                "sweep m.json --firms f.csv --vary problem.demand.xi=1:2:2 --out f.csv",
                "sweep m.json --vary problem.demand.xi=1:2:2 --out m.json",
                "compare m.json --methods newton --out m.json",
                "solve two-mills --method m.json --trace m.json"
            })
    void anOutputNeverReplacesAnInput(String command) throws IOException {
        String scenario = Json.toText(Examples.get("two-mills"));
        Files.createSymbolicLink(folder.resolve("link.csv"), Files.writeString(folder.resolve("m.json"), scenario));
        Files.writeString(folder.resolve("f.csv"), "cost,min\n1,1\n2,1");
        Terminal.run(Stream.of(command.split(" ", -1))
                        .map(word -> word.matches("\\w+\\.(json|csv)") ? folder.resolve(word) : word)
                        .toArray())
                .assertRefused("also an input");
        assertThat(folder.resolve("m.json")).hasContent(scenario);
        assertThat(folder.resolve("f.csv")).hasContent("cost,min\n1,1\n2,1");
    }

    @Test
    void anInterruptedExportLeavesNothingBehind() throws IOException, InterruptedException {
        Path scenario = Files.writeString(
                folder.resolve("s.json"),
                Json.toText(Examples.get("paper-800")
                        .with("solver.stop", "residual")
                        .with("solver.tolerance", 0)
                        .with("solver.c.policy", "constant")
                        .with("solver.c.value", 1e-9)
                        .with("solver.innerStop", 1)
                        .with("solver.maxIterations", 50_000)));
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "solve",
                        scenario.toString(),
                        "--trace",
                        folder.resolve("t.csv").toString())
                .start();
        while (folder.toFile().list().length < 2 && process.isAlive()) {
            Thread.sleep(10);
        }
        assertThat(folder.toFile().list()).anyMatch(name -> name.endsWith(".tmp"));
        process.destroy();
        process.waitFor();
        assertThat(folder.toFile().list()).containsExactly("s.json");
    }

    @Test
    void anSvgReopensAfterAnEditorHasSavedIt() throws IOException {
        Path released = Path.of("src/test/resources/released/1.1/figure.svg");
        String edited = "\uFEFF"
                + Files.readString(released)
                        .replace(
                                "</metadata",
                                "<rdf:RDF xmlns:rdf='urn:rdf'><rdf:li>A title</rdf:li></rdf:RDF></metadata");
        assertThat(ScenarioFiles.read(Files.writeString(folder.resolve("f.svg"), edited)))
                .isEqualTo(ScenarioFiles.read(released));
    }

    @Test
    void aLessonInAnotherEncodingIsReadWithAWarningAndNeverSavedOver() throws IOException {
        byte[] bytes = "{\"title\":\"Mühle\",\"steps\":[{\"title\":\"a\",\"text\":\"b\",\"scenario\":\"two-mills\"}]}"
                .getBytes(StandardCharsets.ISO_8859_1);
        Path file = Files.write(folder.resolve("l.json"), bytes);
        List<String> warnings = new ArrayList<>();
        assertThat(((OwnFile.OfLesson) OwnFile.read(file, warnings::add))
                        .lesson()
                        .title())
                .isEqualTo("Mühle");
        assertThat(warnings.toString()).contains("not UTF-8");
        assertThatThrownBy(() -> LessonFiles.append(file, Fixtures.json("{'title':'c','text':'d','scenario':'disc'}")))
                .hasMessageContaining("UTF-8");
        assertThat(file).hasBinaryContent(bytes);
        Terminal.run("solve", file).assertRefused("is a lesson");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"Việt|Vi\\d{\\^{e}}t", "Dąb|D{\\fontencoding{T1}\\selectfont\\k{a}}b", "a--b|a-{}-b", "í|\\'{\\i}"
            })
    void latexKeepsAccentsAndHyphens(String text, String tex) {
        assertThat(TexText.escape(text)).isEqualTo(tex);
    }
}
