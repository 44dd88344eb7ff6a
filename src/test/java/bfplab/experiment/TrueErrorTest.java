package bfplab.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bfplab.Fixtures;
import bfplab.cli.Terminal;
import bfplab.experiment.trace.Run;
import bfplab.io.Json;
import bfplab.io.ScenarioFiles;
import bfplab.market.Conduct;
import bfplab.market.Market;
import bfplab.market.MarketState;
import bfplab.market.Welfare;
import bfplab.scenario.Document;
import bfplab.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A true error is shown only where the run's limit is the one solution that it is measured from. */
class TrueErrorTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'problem':{'type':'cournot','conduct':0,'demand':{'type':'linear','intercept':100,'slope':1},'firms':[{'intercept':10},{'intercept':10}]},'start':[70,3]",
                "'problem':{'type':'game','payoff':[[3,0],[0,2]],'payoff2':[[2,0],[0,3]]},'start':[0.9,0.1,0.9,0.1]",
                "'problem':{'type':'game','payoff':[[3,0],[0,2]],'payoff2':[[2,0],[0,3]]},'start':[0.1,0.9,0.1,0.9]",
                "'problem':{'type':'formula','operator':['sin(x1)'],'set':{'type':'box'}},'start':[600],'solver':{'method':'projection','step':0.1,'maxIterations':40}"
            })
    void oneOfManySolutionsHasNoTrueError(String keys) throws IOException {
        Document scenario = Fixtures.json("{" + keys + "}");
        assertThat(Run.of(Scenario.of(scenario)).trueError()).isNaN();
        Path trace = folder.resolve("trace.csv");
        Terminal.run("solve", Files.writeString(folder.resolve("s.json"), Json.toText(scenario)), "--trace", trace);
        assertThat(Files.readAllLines(trace).stream().skip(1).map(row -> row.split(",", -1)[2]))
                .containsOnly("");
    }

    @Test
    void tiedCostsWithOneSolutionKeepIt() {
        assertThat(Run.of(
                                Scenario.of(
                                        Fixtures.json(
                                                "{'problem':{'type':'cournot','conduct':0,'demand':{'type':'linear','intercept':100,'slope':1},'firms':[{'intercept':10,'upper':20},{'intercept':10,'upper':30}]}}")))
                        .trueError())
                .isLessThan(1e-7);
    }

    /** The area under √(10000 − 100Q) from 0 to Q is (10⁶ − p³)/150, and competition ends at a price of 10. */
    @Test
    void aPriceThatEndsHasItsWelfareFigures() {
        Market market = Scenario.of(ScenarioFiles.read(Fixtures.CASES.resolve("claims/direct-price-ends.json"))
                        .scenario())
                .market()
                .orElseThrow();
        MarketState state = Welfare.benchmark(market, Conduct.COURNOT).orElseThrow();
        Welfare welfare = Welfare.of(state, Welfare.benchmark(market, Conduct.COMPETITIVE));
        double area = (1e6 - Math.pow(state.price(), 3)) / 150;
        assertThat(welfare.consumerSurplus()).isCloseTo(area - state.price() * state.total(), within(1e-6));
        assertThat(welfare.deadweightLoss())
                .isCloseTo(
                        (1e6 - 1e3) / 150 - 990 - (area - 10 * state.output(0) - 20 * state.output(1)), within(1e-6));
    }
}
