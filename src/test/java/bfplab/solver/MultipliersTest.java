package bfplab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bfplab.Fixtures;
import bfplab.experiment.words.Answer;
import bfplab.problem.Vectors;
import bfplab.scenario.Document;
import bfplab.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plants a solution and its multipliers, restates the problem in random units, and asks for the multipliers back. */
class MultipliersTest {
    @ParameterizedTest
    @CsvSource({"0, false", "4, false", "6, false", "0, true", "4, true"})
    void plantedMultipliersAreFoundInAnyUnits(double decades, boolean isCurved) {
        int solved = 0;
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            int n = 3 + random.nextInt(5);
            int free = 2 + random.nextInt(n - 1);
            int rows = isCurved ? 1 : free;
            double[] units = MixedUnits.draw(random, n, decades);
            double[] rowUnits = MixedUnits.draw(random, rows, decades);
            double[] x = IntStream.range(0, n)
                    .mapToDouble(i -> i < free ? random.nextDouble(0.5, 2) : 0)
                    .toArray();
            double[] cost = IntStream.range(0, n)
                    .mapToDouble(i -> i < free ? 0 : random.nextDouble(0.2, 1))
                    .toArray();
            double[] planted = random.doubles(rows, 0.2, 2).toArray();
            List<String> lines = new ArrayList<>();
            for (int row = 0; row < rows; row++) {
                double[] normal = random.doubles(n, -1, 1).toArray();
                // The solution of a curved problem is at the top of its ellipse in the second variable.
                normal[1] = isCurved ? 0 : normal[1];
                Vectors.descend(cost, planted[row], normal, cost);
                String bend = IntStream.range(0, isCurved ? n : 0)
                        .mapToObj(i -> " + " + rowUnits[0] + "*(x" + (i + 1) + "/" + units[i] + " - " + x[i] + ")^2")
                        .collect(Collectors.joining());
                lines.add(MixedUnits.linear(normal, units, rowUnits[row]) + bend + " <= "
                        + rowUnits[row] * Vectors.dot(normal, x));
            }
            lines.add(MixedUnits.linear(Vectors.filled(n, 1), units, 1) + " <= 100");
            IntStream.rangeClosed(1, n).forEach(i -> lines.add("x" + i + " >= 0"));
            Document document = Document.EMPTY
                    .with("problem.type", "formula")
                    .with(
                            "problem.operator",
                            IntStream.range(0, n)
                                    .mapToObj(i -> "" + cost[i] / units[i])
                                    .toList())
                    .with("problem.set.type", "constraints")
                    .with("problem.set.list", lines)
                    .with("solver.maxIterations", 60)
                    .with("solver.method", "newton");
            Scenario scenario = Scenario.of(document);
            Result result = scenario.solve(Observer.NONE);
            if (result.isConverged()) {
                solved++;
                Answer answer = new Answer(scenario.model(), result.x());
                double[] found = IntStream.rangeClosed(0, rows)
                        .mapToDouble(row ->
                                answer.row(n + row).multiplier().significant() * (row < rows ? rowUnits[row] : 1))
                        .toArray();
                assertThat(found).as("seed %d", seed).containsExactly(Arrays.copyOf(planted, rows + 1), within(1e-5));
            }
        }
        assertThat(solved).isGreaterThanOrEqualTo(decades > 4 || isCurved ? 85 : 100);
    }

    @Test
    void multipliersThatAreNotUniqueAreCalledSo() {
        for (String third : List.of("x1 + x2 <= 2", "x1 + x2 <= 3")) {
            Scenario scenario = Scenario.of(Fixtures.json(
                    "{'problem':{'type':'formula','operator':['-1','-1'],'set':{'type':'constraints','list':['2*x1 + x2 <= 3','x1 + 2*x2 <= 3','"
                            + third + "']}}}"));
            assertThat(new Answer(scenario.model(), new double[] {1, 1})
                            .notes()
                            .toString()
                            .contains("other multipliers"))
                    .isEqualTo(third.endsWith("2"));
        }
    }

    @Test
    void theTipOfAConeHasNoMultiplier() {
        Scenario scenario = Scenario.of(
                Fixtures.json(
                        "{'problem':{'type':'formula','operator':['0.5','0','1'],'set':{'type':'constraints','list':['sqrt(x1^2 + x2^2) <= x3']}}}"));
        assertThat(new Answer(scenario.model(), scenario.solve(Observer.NONE).x())
                        .row(3)
                        .multiplier()
                        .value())
                .isNaN();
    }
}
