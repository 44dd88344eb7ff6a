package bfplab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bfplab.Fixtures;
import bfplab.Pictures;
import bfplab.experiment.Experiment;
import bfplab.io.Examples;
import bfplab.io.Json;
import bfplab.io.ScenarioFiles;
import bfplab.plot.Ink;
import bfplab.scenario.Document;
import bfplab.ui.Bench;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    @TempDir
    Path folder;

    @BeforeAll
    static void shareTheToolkit() {
        Bench.startToolkit();
    }

    private BufferedImage plot(Object... args) throws IOException {
        Terminal run = Terminal.run(
                Stream.concat(Stream.of("plot", "--out", folder.resolve("figure.png")), Arrays.stream(args))
                        .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return ImageIO.read(folder.resolve("figure.png").toFile());
    }

    @Test
    void aFigureShowsItsChartsAndReproducesItself() throws IOException {
        Pictures.assertShowsFourCharts(plot("five-firms"), 1920, 1080);
        plot("two-mills", "--chart", "geometry", "--method", "extragradient");
        Path original = Files.move(folder.resolve("figure.png"), folder.resolve("original.png"));
        plot(original);
        assertThat(folder.resolve("figure.png")).hasSameBinaryContentAs(original);
        assertThat(Terminal.run("solve", original).out()).contains("extragradient", "North = 5.878");
    }

    @Test
    void linesStaySharpAtFourThousandPixels() throws IOException {
        BufferedImage image = plot("five-firms", "--chart", "delta", "--width", 4000);
        int[] column = image.getRGB(2000, 0, 1, image.getHeight(), null, 0, 1);
        int[] line = IntStream.range(image.getHeight() / 4, column.length)
                .filter(y -> (column[y] & 0xFFFFFF) == Ink.BLUE.rgb(false))
                .toArray();
        assertThat(line).hasSizeGreaterThan(7);
        assertThat(List.of(column[line[0] - 2], column[line[line.length - 1] + 2]))
                .containsOnly(-1);
    }

    @Test
    void aSideThatFollowsFromTheOtherStaysWithinItsLimits() throws IOException {
        assertThat(plot("disc", "--width", 200).getHeight()).isEqualTo(200);
    }

    @Test
    void backgroundAndResolutionAreAsAsked() throws IOException {
        assertThat(plot("disc", "--background", "dark", "--width", 400).getRGB(0, 0))
                .isEqualTo(0xFF0D1117);
        assertThat(plot("disc", "--background", "transparent", "--width", 400, "--dpi", 254)
                                .getRGB(0, 0)
                        >>> 24)
                .isZero();
        byte[] bytes = Files.readAllBytes(folder.resolve("figure.png"));
        assertThat(ByteBuffer.wrap(bytes).getInt(new String(bytes, StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4))
                .isEqualTo(10_000);
    }

    @Test
    void namesAreNoMarkupInTex() throws IOException {
        ScenarioFiles.write(
                folder.resolve("s.json"),
                Experiment.of(Fixtures.example("two-mills").with("name", "R&D_50% \\input{a} é 株")));
        assertThat(Terminal.run("plot", folder.resolve("s.json"), "--out", folder.resolve("s.tex"))
                        .status())
                .isZero();
        assertThat(Files.readString(folder.resolve("s.tex")))
                .matches("\\p{ASCII}*")
                .contains("R\\&D\\_50\\% \\textbackslash{}input$\\{$a$\\}$ \\'{e} {[U+682A]}", "ymode=log", "(0,14)");
    }

    @Test
    void theTraceHasEveryIterateAtFullPrecision() throws IOException {
        Document result = Json.parse(
                Terminal.run("solve", "two-mills", "--json", "--repeat", 3, "--trace", folder.resolve("trace.csv"))
                        .out());
        List<String> lines = Files.readAllLines(folder.resolve("trace.csv"));
        assertThat(lines).hasSize(2 + (int) result.number("outerIterations").orElseThrow());
        assertThat(lines.get(lines.size() - 1))
                .contains("," + result.number("x.0").orElseThrow() + ","
                        + result.number("x.1").orElseThrow() + ",");
    }

    @Test
    void aSweepReportsRefusedRunsAsRows() throws IOException {
        Terminal run = Terminal.run("sweep", "five-firms", "--vary", "solver.c.value=0.5:1.5:3");
        assertThat(run.status()).isZero();
        assertThat(run.out().lines().map(line -> line.replaceFirst("^([^,]*,[^,]*).*", "$1")))
                .containsExactly("solver.c.value,status", "0.5,converged", "1,refused", "1.5,refused");
        Terminal.run("sweep", "five-firms", "--vary", "solver.c.value=0.5:1.5:3", "--out", folder.resolve("sweep.png"));
        assertThat(Terminal.run("sweep", folder.resolve("sweep.png")).out().lines())
                .hasSize(4);
        assertThat(Pictures.count(ImageIO.read(folder.resolve("sweep.png").toFile()), Ink.BLUE.rgb(false)))
                .isPositive();
    }

    @Test
    void anUndefinedResultIsStillJson() throws IOException {
        Files.writeString(
                folder.resolve("s.json"),
                "{'problem':{'type':'cournot','demand':{'type':'hyperbolic','xi':1},'firms':[{},{}]},'start':[0,0]}"
                        .replace('\'', '"'));
        Terminal run = Terminal.run("solve", folder.resolve("s.json"), "--json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(Json.parse(run.out()).entries())
                .containsEntry("status", "undefined")
                .containsEntry("price", Document.Null.VALUE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve nowhere/x.json                                               | no file
            solve five-frims                                                   | five-firms
            solve disc --method direct                                         | markets only
            solve disc --method newtonian                                      | bfp-adaptive
            solve disc --repeat 0                                              | --repeat
            solve disc --firms src/test/resources/cases/tables/clean.csv       | needs a market
            solve src/main/resources/bfplab/ui/icon.png                        | does not contain a scenario
            plot disc --out x.png --width 100000 --height 100000               | 8,000
            plot disc --out x.png --width 8000 --height 8000                   | 40,000,000
            plot disc --out x.png --height 100                                 | height: 100
            plot disc --out x.jpg                                              | .png
            plot disc --out x.png --chart steps                                | step
            plot disc --out x.png --chart sweep                                | sweep needs
            sweep five-firms --vary problem.demand.xii=1:2:3                   | problem.demand.xi
            sweep five-firms --vary problem.demand.xi=0:2:3:log                | positive
            sweep five-firms --vary xi                                         | path=from:to:count
            sweep many-firms --vary solver.alpha.value=1:2:3                   | does not use
            sweep five-firms --vary solver.c.value=0:1:2000 --vary problem.demand.xi=1:2:2000 | 1,000,000
            """)
    void badInputIsRefusedWithARemedy(String command, String words) {
        Terminal.run((Object[]) command.split(" ", -1)).assertRefused(words);
    }

    @Test
    void limitsAreEnforcedAtOnce() throws IOException {
        Path file = folder.resolve("s.json");
        Terminal.run("solve", Files.writeString(file, "{\"a\":" + "[".repeat(100_000)))
                .assertRefused("nested");
        Terminal.run(
                        "solve",
                        Files.writeString(
                                file,
                                "{\"problem\":{\"type\":\"formula\",\"operator\":[" + "\"x1\",".repeat(201) + "]}}"))
                .assertRefused("200");
        Terminal.run(
                        "solve",
                        Files.writeString(
                                file, "{\"problem\":{\"type\":\"affine\",\"matrix\":[" + "[1],".repeat(2001) + "]}}"))
                .assertRefused("2,000");
        Terminal.run(
                        "solve",
                        Files.writeString(
                                file, Json.toText(Examples.get("many-firms").with("problem.firms.random.count", 1e7))))
                .assertRefused("heap");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(257L << 20);
        }
        Terminal.run("solve", file).assertRefused("256 mb");
    }
}
