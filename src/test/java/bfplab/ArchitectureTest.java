package bfplab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import bfplab.scenario.Scenario;
import bfplab.solver.Method;
import bfplab.solver.Solver;
import bfplab.solver.SolverSettings;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "support",
            "expression",
            "problem",
            "parameter",
            "solver",
            "market",
            "plot",
            "scenario",
            "experiment",
            "figure",
            "paint",
            "io",
            "chart",
            "ui",
            "cli");
    private static final String[] MARKETS_OWN = {"..market..", "..firms..", "..paper.."};
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("bfplab");

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "bfplab." + layer + "..").toArray(String[]::new);
    }

    @Test
    void noLayerUsesALaterOne() {
        for (int i = 1; i < LAYERS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(i, LAYERS.size())))
                    .check(CLASSES);
        }
    }

    @Test
    void marketKnowsNoSolver() {
        noClasses()
                .that()
                .resideInAPackage("bfplab.market..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("bfplab.solver..")
                .check(CLASSES);
    }

    @Test
    void onlyChartsAndTheWindowUseJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackages("bfplab.chart..", "bfplab.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(CLASSES);
    }

    @Test
    void onlyChartsUseChartFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("bfplab.chart..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.fair_acc..")
                .check(CLASSES);
    }

    @Test
    void commandsStayOutOfThePanes() {
        noClasses()
                .that()
                .resideInAPackage("bfplab.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("bfplab.ui.*..")
                .check(CLASSES);
    }

    /** The exceptions are the registration, and the released interface and file format, in which firms are a kind of value. */
    @Test
    void theSharedLayersKnowNoMarket() {
        noClasses()
                .that()
                .resideOutsideOfPackages(MARKETS_OWN)
                .and()
                .haveNameNotMatching(".*\\.(Problems|Scenario|Document|Json)(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..market..")
                .check(CLASSES);
    }

    @Test
    void onlyTheMarketAsksAScenarioForItsMarket() {
        noClasses()
                .that()
                .resideOutsideOfPackages(MARKETS_OWN)
                .should()
                .callMethod(Scenario.class, "market")
                .check(CLASSES);
    }

    @Test
    void theLoopAndTheMethodsDoNotKnowTheirCaller() {
        noClasses()
                .that()
                .resideInAPackage("bfplab.solver.*..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Solver.class, SolverSettings.class, Method.class)
                .check(CLASSES);
    }
}
