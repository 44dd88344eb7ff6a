package bfplab.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bfplab.Fixtures;
import bfplab.io.Examples;
import bfplab.market.Market;
import bfplab.market.MarketState;
import bfplab.parameter.Values;
import bfplab.problem.InvalidInputException;
import bfplab.scenario.problems.market.CournotKind;
import bfplab.solver.Method;
import bfplab.solver.SolverSettings;
import bfplab.solver.Status;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            solver.method              | 'bpf'          | solver.method              | Did you mean “bfp”
            solver.tolerance           | '1e-5'         | solver.tolerance           | Give a number
            solver.maxIterations       | 2.5            | solver.maxIterations       | whole number
            solver.maxIterations       | 0              | solver.maxIterations       | above 0
            solver.innerStop           | 0              | solver.innerStop           | above 0
            solver.alpha.value         | 0.5            | solver.alpha.value         | above 0.5
            solver.c                   | {'policy':'constant','value':1} | solver.c.value | Keep cₖ below
            solver.alpha               | {'policy':'formula','expression':'2-k/100'} | solver.alpha.expression | at k = 150
            solver.epsilon             | {'policy':'formula','expression':'1/k^2'}   | solver.epsilon.expression | at k = 0
            solver                     | {'method':'banach','alpha':{'value':2}}     | solver.alpha.value | L²/(2β)
            solver                     | 7              | solver                     | section
            start                      | [1,2]          | start                      | Give 5
            problem.demand.xii         | 1              | problem.demand.xii         | Did you mean “xi”
            problem.firms.random.slope | [5,1]          | problem.firms.random.slope | smaller number first
            problem.firms.random.slope | [-1,1]         | problem.firms.random.slope | 0 or more
            problem.firms.random.count | 0              | problem.firms.random.count | from 1
            problem.firms              | []             | problem.firms              | at least one
            problem.firms              | [{},{'power':0}] | problem.firms.1.power    | above 0
            problem.firms              | [{},{}]        | solver.lipschitz           | total output can reach 0
            problem.firms              | [{'lower':1},{'slope':1,'power':0.5}] | solver.lipschitz | Firm 2 has a power below 1
            problem                    | {'type':'affine','matrix':[[1,2]],'set':{'type':'box'}} | problem.matrix.0 | Give 1
            problem                    | {'type':'formula','operator':['x1'],'set':{'type':'box'}} | solver.lipschitz | method auto
            problem                    | {'type':'affine','matrix':[[1]],'set':{'type':'simplex','sizes':[2],'totals':[1]}} | problem.set.sizes | add up to 2
            """)
    void aFaultNamesItsKeyAndTheRemedy(String path, String value, String key, String words) {
        Document document = Fixtures.example("five-firms")
                .with(path, Fixtures.json("{'v':" + value + "}").get("v").orElseThrow());
        assertThatThrownBy(() -> Scenario.of(document)).isInstanceOfSatisfying(InvalidInputException.class, fault -> {
            assertThat(fault.key()).isEqualTo(key);
            assertThat(fault.reason()).contains(words);
        });
    }

    @Test
    void fileDefaultsAreTheLibrarys() {
        for (Method method : Method.values()) {
            Document bare = Fixtures.example("five-firms").with("solver", Document.EMPTY.with("method", method.id()));
            Values read = Scenario.of(Edits.withMethodReady(bare, method.id()))
                    .settings()
                    .values();
            assertThat(method.scheme().parameters())
                    .filteredOn(parameter -> parameter.preset().isPresent())
                    .isNotEmpty()
                    .allMatch(parameter -> read.find(parameter)
                            .equals(SolverSettings.of(method).values().find(parameter)));
        }
    }

    @Test
    void aFormulaPolicyThatIsConstantRunsLikeTheConstant() {
        Document constant = Fixtures.example("five-firms").with("solver.epsilon", Fixtures.json("{'policy':'power'}"));
        Document typed = constant.with("solver.alpha", Fixtures.json("{'policy':'formula','expression':'1.1+0*k'}"))
                .with("solver.epsilon", Fixtures.json("{'policy':'formula','expression':'1/(k+1)^2'}"));
        assertThat(Fixtures.solve(typed).x()).isEqualTo(Fixtures.solve(constant).x());
    }

    @Test
    void pathsReachIntoListsAndFirms() {
        Document mills = Fixtures.example("two-mills");
        assertThat(mills.with("problem.firms.1.slope", 7).number("problem.firms.1.slope"))
                .hasValue(7);
        assertThat(mills.number("problem.firms.1.slope")).hasValue(4);
        assertThatThrownBy(() -> mills.with("problem.firms.2.slope", 1)).hasMessageContaining("from 0 to 1");
    }

    @Test
    void listingTheFirmsKeepsADrawnXi() {
        Document paper = Fixtures.example("paper-100");
        Market drawn = Scenario.of(paper).market().orElseThrow();
        assertThat(Scenario.of(CournotKind.withFirms(paper, drawn.firms()))
                        .market()
                        .orElseThrow()
                        .demand())
                .isEqualTo(drawn.demand());
    }

    @Test
    void everyExampleIsDescribedAndEndsAsItSays() {
        assertThat(Examples.NAMES).hasSizeGreaterThanOrEqualTo(12).allSatisfy(name -> {
            assertThat(Examples.get(name).text("description")).isNotBlank();
            assertThat(Fixtures.solve(Examples.get(name)).status())
                    .isEqualTo(name.equals("early-stop") ? Status.STEP_RULE_MET : Status.CONVERGED);
        });
    }

    @Test
    void theOpeningMarketIsInteriorAndThePapersAreNot() {
        ToDoubleFunction<String> atBound = name -> {
            Market market = Scenario.of(Examples.get(name)).market().orElseThrow();
            return new MarketState(market, market.solveDirectly().orElseThrow()).shareAtBound();
        };
        assertThat(Stream.of(Examples.OPENING, "paper-100", "paper-800").mapToDouble(atBound))
                .containsExactly(0.0, 1.0, 1.0);
    }
}
