package bfplab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bfplab.Fixtures;
import bfplab.io.ScenarioFiles;
import bfplab.scenario.Document;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems built to fool a residual test. */
class VerdictTest {
    private static final List<String> METHODS = List.of("bfp-adaptive", "extragradient", "projection", "banach");

    private static Result solve(String problem, String start, String method) {
        return Fixtures.solve(Fixtures.json("{'problem':" + problem + (start == null ? "" : ",'start':" + start)
                + ",'solver':{'maxIterations':20000,'method':'" + method + "'}}"));
    }

    private static String formula(String operator, String set) {
        return "{'type':'formula','operator':[" + operator + "],'set':{" + set + "}}";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            '-exp(-x1)'                     | 'type':'box','lower':0                          | [0]
            '-exp(-x1^2)'                   | 'type':'box','lower':0                          | [0]
            '-1/x1'                         | 'type':'box','lower':1                          | [1]
            '-1/x1'                         | 'type':'box','lower':1                          | [1e12]
            'tanh(x1)-1'                    | 'type':'box'                                    | [0]
            '-1'                            | 'type':'box'                                    | [1e17]
            '-1e-12'                        | 'type':'box'                                    | [0]
            '-1e-12','x2'                   | 'type':'polyhedron','matrix':[[-1,0]],'bound':[0] | [1,1]
            '-exp(-x1)','x2'                | 'type':'polyhedron','matrix':[[-1,0]],'bound':[0] | [1,1]
            '-1+x1-x2','-1+x2-x1'           | 'type':'box'                                    | [3,1]
            '1e-9*(x1-x2-1)','1e-9*(x2-x1-1)' | 'type':'box'                                  | [1000,0]
            'x1-x2-1','x2-x1'               | 'type':'box','lower':0                          | [1000,0]
            'x1+x2-1','x1+x2-1.001'         | 'type':'box'                                    | [0,0]
            'x1-x2-1','x2-x1'               | 'type':'polyhedron','matrix':[[-1,0]],'bound':[0] | [1e4,0]
            '1+0*log(x1-1)'                 | 'type':'box','lower':1                          | [2]
            '1+0/x1'                        | 'type':'box','lower':0                          | [1]
            'sqrt(x1-5)+1'                  | 'type':'box','lower':0                          | [9]
            'sqrt(-1-x1^2)'                 | 'type':'box'                                    | [0]
            """)
    @Tag("slow")
    void noSolutionIsNeverReportedAsOne(String operator, String set, String start) {
        for (String method : METHODS) {
            assertThat(solve(formula(operator, set), start, method).status())
                    .as(method)
                    .isNotEqualTo(Status.CONVERGED);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{'intercept':1}", "{'intercept':1e-12}", "{'slope':1}", "{'intercept':1,'upper':5},{'upper':0}"
            })
    void aMonopolistOnTheHyperbolaHasNoEquilibrium(String firms) {
        for (String method : List.of("bfp-adaptive", "extragradient", "projection", "banach", "direct")) {
            Result result = solve(
                    "{'type':'cournot','demand':{'type':'hyperbolic','xi':10},'firms':[" + firms + "]}", null, method);
            assertThat(result.status()).as(method).isNotEqualTo(Status.CONVERGED);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'x1-1','1e-9*(x2-5)'            | 'type':'box'             | [0,0]   | 1    | 5
            'x2','-x1'                      | 'type':'box'             | [3,4]   | 0    | 0
            'x1-1e-12','x2-2e-12'           | 'type':'box'             | [1,1]   | 1e-12 | 2e-12
            '1e12*(x1-1/3)','1e12*(x2-x1)'  | 'type':'box'             | [5,5]   | 0.3333333333 | 0.3333333333
            'log(x1)','sqrt(x2)-2'          | 'type':'box','lower':0   |         | 1    | 4
            '1','x2-1'                      | 'type':'box','lower':0   | [9,9]   | 0    | 1
            '-1e6','1e-9*(x2-1)'            | 'type':'polyhedron','matrix':[[1,0]],'bound':[1] | | 1 | 1
            '3e-12','4e-12'                 | 'type':'ball','radius':5 | [1,1]   | -3   | -4
            'exp(x1)-1e6','x2^3-8'          | 'type':'box'             | [0,0]   | 13.815510558 | 2
            """)
    void awkwardScalesStillConverge(String operator, String set, String start, double first, double second) {
        Result result = solve(formula(operator, set), start, "bfp-adaptive");
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.x())
                .containsExactly(
                        new double[] {first, second},
                        within(second == 0 ? 1e-7 : 1e-6 * Math.max(Math.abs(first), Math.abs(second))));
    }

    @Test
    void thePapersStopIsNotFooledByTinyPrices() {
        Document tiny = ScenarioFiles.read(Fixtures.CASES.resolve("hard/tiny-prices.json"))
                .scenario();
        Result result =
                Fixtures.solve(tiny.with("solver", Fixtures.json("{'method':'projection','stop':'paper','step':0.1}")));
        assertThat(result.status()).isEqualTo(Status.STEP_RULE_MET);
        assertThat(result.warnings()).singleElement().asString().contains("proves nothing");
    }

    @Test
    void eachWayOfFailingHasItsStatus() {
        assertThat(solve(formula("'-1'", "'type':'box'"), "[0]", "bfp-adaptive").status())
                .isEqualTo(Status.DIVERGED);
        assertThat(solve(formula("'log(x1)'", "'type':'box'"), "[-1]", "bfp-adaptive")
                        .status())
                .isEqualTo(Status.UNDEFINED);
        Document rotation = Fixtures.example("rotation");
        assertThat(Fixtures.solve(rotation.with("solver", Fixtures.json("{'method':'projection','step':1e-30}")))
                        .status())
                .isEqualTo(Status.STALLED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'policy':'power','exponent':1                          | true
            'policy':'power','exponent':1.1                        | false
            'policy':'geometric','ratio':1                         | true
            'policy':'formula','expression':'1/(k+1)'              | true
            'policy':'formula','expression':'1/((k+2)*log(k+2))'   | true
            'policy':'formula','expression':'1/((k+2)*log(k+2)^2)' | false
            'policy':'formula','expression':'exp(-k/50)'           | false
            """)
    void anEpsilonThatDoesNotSumIsFlagged(String policy, boolean warns) {
        Result result = Fixtures.solve(Fixtures.example("five-firms")
                .with("solver.epsilon", Fixtures.json("{" + policy + "}"))
                .with("solver.maxIterations", 5));
        assertThat(result.warnings().toString().contains("summable")).isEqualTo(warns);
    }
}
