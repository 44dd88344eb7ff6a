package bfplab.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import bfplab.experiment.SweepAxis;
import bfplab.experiment.sweep.Sweep;
import bfplab.experiment.words.Answer;
import bfplab.io.Examples;
import bfplab.io.Json;
import bfplab.problem.Box;
import bfplab.problem.Constraints;
import bfplab.problem.ConvexSet;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Names;
import bfplab.problem.SimplexProduct;
import bfplab.scenario.views.Measure;
import bfplab.solver.Observer;
import bfplab.solver.Result;
import bfplab.solver.Status;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelsTest {
    private static Document document(String problem) {
        return Defaults.complete(Json.parse(("{'format':1,'problem':{" + problem + "}}").replace('\'', '"')));
    }

    private static List<String> rows(Document document) {
        Scenario scenario = Scenario.of(document);
        Result result = scenario.solve(new Observer() {});
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        Answer answer = new Answer(scenario.model(), result.x());
        return IntStream.range(0, answer.size())
                .mapToObj(row -> String.join("|", answer.row(row).cells(amount -> amount.rounded(4))))
                .toList();
    }

    private static ConvexSet set(String... lines) {
        return Constraints.of(List.of(lines), new Names(Names.numbered(2), Map.of()));
    }

    @Test
    void simpleSetsKeepTheirOwnProjections() {
        assertThat(set("0 <= x1 <= 2", "x2 >= 1")).isInstanceOf(Box.class);
        assertThat(set("x1 + x2 = 5", "x1 >= 0", "x2 >= 0")).isInstanceOf(SimplexProduct.class);
        double[] nearest = new double[2];
        set("x1 + 2*x2 <= 6", "x1 >= x2").project(new double[] {2, 9}, nearest);
        assertThat(nearest).containsExactly(new double[] {2, 2}, within(1e-14));
    }

    @Test
    void aCurvedSetProjectsAsABallDoes() {
        ConvexSet disc = set("(x1 - 1)^2 + x2^2 <= 4", "x1 >= -100");
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double[] x = {10 * random.nextGaussian(), 10 * random.nextGaussian()};
            double shrink = Math.min(1, 2 / Math.hypot(x[0] - 1, x[1]));
            double[] nearest = {1 + shrink * (x[0] - 1), shrink * x[1]};
            disc.project(x.clone(), x);
            assertThat(x).containsExactly(nearest, within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"x1^2 + x2^2 >= 1", "x1*x2 = 1", "x1^2 + x2^2 <= -1", "x1 + x2"})
    void whatIsNoConvexSetIsRefused(String line) {
        assertThatThrownBy(() -> set(line)).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void theAnswerHasMultipliers() {
        assertThat(
                        rows(
                                document(
                                        "'type':'formula','variables':['a','b'],'operator':['a - 4','b + 1'],'set':{'type':'constraints','list':['a + b <= 3','b >= 0']}")))
                .containsExactly(
                        "variable||a|3|-1|a + b <= 3|", "variable||b|0|1|lower bound|2", "slack||a + b <= 3|0|||1");
    }

    @Test
    void conductRunsFromCompetitionToACartel() {
        String market =
                "'type':'cournot','demand':{'type':'linear','intercept':12,'slope':1},'firms':[{'slope':1},{'slope':1}],'conduct':";
        for (double conduct : new double[] {0, 1, 2}) {
            assertThat(Scenario.of(document(market + conduct))
                            .solve(new Observer() {})
                            .x()[0])
                    .isCloseTo(12 / (3 + conduct), within(1e-6));
        }
    }

    @Test
    void aSmallerMatrixTakesItsSetAlong() {
        Document six = Examples.get("river-basin");
        Document cut =
                Edits.withListsFitting(six.with("problem.matrix", List.of(List.of(1.0, 0.0), List.of(0.0, 1.0))), six);
        assertThat(Scenario.of(cut).problem().dimension()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"1, false", "3, true"})
    void aStationaryPointThatAPlayerWouldLeaveIsSaidToBeNoEquilibrium(int power, boolean isDoubted) {
        String contest = "'type':'nash','parameters':{'r':" + power
                + "},'set':{'type':'box','lower':0.001},'players':[{'variables':['x'],'maximize':'x^r/(x^r+y^r)-x'},{'variables':['y'],'maximize':'y^r/(x^r+y^r)-y'}]";
        Result result =
                Scenario.of(document(contest).with("start", List.of(0.7, 0.7))).solve(Observer.NONE);
        assertThat(result.x()[0]).isCloseTo(power / 4.0, within(1e-6));
        assertThat(result.warnings().toString().contains("not a Nash equilibrium"))
                .isEqualTo(isDoubted);
    }

    @Test
    void aSweepOfAParameterGivesTheVariablesAndPayoffs() {
        Sweep sweep = new Sweep(
                document(
                        "'type':'nash','parameters':{'a':1},'set':{'type':'box'},'players':[{'name':'M','variables':['q'],'maximize':'q*(a-q)'}]"),
                List.of(SweepAxis.parse("problem.parameters.a=2:6:2")));
        sweep.execute(() -> false);
        assertThat(sweep.cell(1).orElseThrow().get(Measure.named("q", Measure.Group.VARIABLE)))
                .isCloseTo(3, within(1e-6));
        assertThat(sweep.cell(1).orElseThrow().get(Measure.named("profit of M", Measure.Group.PAYOFF)))
                .isCloseTo(9, within(1e-6));
    }
}
