package bfplab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bfplab.Fixtures;
import bfplab.experiment.Experiment;
import bfplab.figure.FigureChoice;
import bfplab.figure.Figures;
import bfplab.io.Examples;
import bfplab.io.LessonFiles;
import bfplab.io.ScenarioFiles;
import bfplab.scenario.Document;
import bfplab.scenario.Scenario;
import bfplab.scenario.views.Roads;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnViewsTest {
    @TempDir
    Path folder;

    @Test
    void aScenarioCarriesItsRoadMapIntoAFigureAndBack() {
        Path file = folder.resolve("map.svg");
        assertThat(Terminal.run("plot", "braess-after", "--chart", "diagram", "--out", file)
                        .status())
                .isZero();
        Experiment reopened = ScenarioFiles.read(file);
        assertThat(Figures.solveAndDraw(reopened, FigureChoice.of(reopened.view()))
                        .names())
                .anyMatch(name -> name.endsWith("4,000 drivers, 80 min"));
    }

    @Test
    void aChartThatTheProblemLacksIsRefusedWithTheKindThatHasIt() {
        assertThat(Terminal.run("plot", "disc", "--chart", "profit", "--out", folder.resolve("a.png"))
                        .err())
                .contains("profit", "cournot");
    }

    @Test
    void solvePrintsTheTablesOfTheKindOrElseTheVariables() {
        assertThat(Terminal.run("solve", "linear-duopoly", "--tables").out()).contains("Cartel\t12\t");
        assertThat(Terminal.run("solve", "disc", "--tables").out()).contains("Kind\tName\tValue\tF");
    }

    @Test
    void aMapThatDoesNotFitItsProblemSaysSo() {
        Experiment wrong = Experiment.of(Examples.get("braess-after")
                .with("roads", Examples.get("braess-before").get("roads").orElseThrow()));
        assertThat(Figures.solveAndDraw(wrong, FigureChoice.DEFAULT.withChart(Roads.CHART))
                        .plots()
                        .get(0)
                        .title())
                .contains("2 routes for 3 variables");
    }

    @Test
    void aLessonMayBringItsOwnMap() {
        Document roads = (Document) Examples.get("braess-before").get("roads").orElseThrow();
        Path file = folder.resolve("lesson.json");
        LessonFiles.append(
                file,
                Fixtures.json("{'title':'T','text':'t','scenario':'disc','page':'diagram'}")
                        .with("roads", roads));
        assertThat(Scenario.of(Fixtures.lesson(file).steps().get(0).experiment().scenario())
                        .ownCharts()
                        .charts())
                .containsExactly(Roads.CHART);
    }
}
