package bfplab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bfplab.Fixtures;
import bfplab.parameter.Option;
import bfplab.parameter.ParameterContext;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Operator;
import bfplab.problem.VariationalInequality;
import bfplab.problem.Vectors;
import bfplab.scenario.Document;
import bfplab.scenario.Edits;
import bfplab.scenario.Field;
import bfplab.scenario.Fields;
import bfplab.scenario.Scenario;
import bfplab.solver.run.CommonParameters;
import bfplab.support.Threads;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What every registered method owes, on every registered set and demand curve. */
class ConformanceTest {
    private static final ParameterContext THREE = new ParameterContext(3, Map.of());
    private static final Document MARKET = Fixtures.example("two-mills").without("solver");
    private static final Document AFFINE = Fixtures.json(
            "{'problem':{'type':'affine','matrix':[[3,1,0],[-1,2,1],[0,-1,4]],'offset':[-9,4,-7],'set':{'type':'box'}}}");

    /** Each option of a choice, as the window would start it. */
    private static Stream<Document> eachOption(Document base, String path, ParameterContext context) {
        Field choice = Fields.at(path, base).orElseThrow();
        return choice.parameter().options().stream()
                .map(option -> base.without("start").with(choice.section(), choice.starter(option.id(), context)));
    }

    private static List<Document> problems() {
        return Stream.of(
                        eachOption(MARKET, "problem.demand.type", new ParameterContext(2, Map.of("ξ", 400.0))),
                        eachOption(AFFINE, "problem.set.type", THREE))
                .flatMap(Function.identity())
                .toList();
    }

    static Stream<Arguments> pairs() {
        return Arrays.stream(Method.values())
                .flatMap(method -> problems().stream()
                        .map(problem -> Edits.withMethodReady(problem, method.id()))
                        .filter(ConformanceTest::meetsTheNeeds)
                        .map(document -> Arguments.of(Named.of(
                                method.id() + " on " + document.text("problem.demand.type")
                                        + document.text("problem.set.type"),
                                Scenario.of(document)))));
    }

    private static boolean meetsTheNeeds(Document document) {
        try {
            Scenario.of(document);
            return true;
        } catch (InvalidInputException refusal) {
            assertThat(refusal.key()).isIn("solver.method", "solver.lipschitz");
            return false;
        }
    }

    private static Solver briefly(Scenario scenario) {
        return new Solver(scenario.problem(), scenario.settings().withMaxIterations(40));
    }

    @Test
    void everyMethodMeetsSomeProblem() {
        assertThat(pairs().map(pair -> ((Scenario) ((Named<?>) pair.get()[0]).getPayload())
                                .settings()
                                .method())
                        .distinct())
                .containsExactly(Method.values());
    }

    @Test
    void everyKindOfProblemStartsFromOneThatSolves() {
        assertThat(eachOption(MARKET, "problem.type", ParameterContext.FRESH))
                .allMatch(document -> Fixtures.solve(document).isConverged());
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void agreesWithTheAdaptiveMethod(Scenario scenario) {
        // The anchored method's residual falls only as 1/k.
        boolean isSlow = scenario.settings().method().id().equals("anchored");
        Result result = scenario.solve(Observer.NONE);
        assertThat(result.status()).isIn(Status.CONVERGED, isSlow ? Status.ITERATION_LIMIT : Status.CONVERGED);
        Fixtures.assertNear(
                result.x(),
                Fixtures.solve(scenario.problem(), Method.BFP_ADAPTIVE).x(),
                isSlow ? 1e-2 : 1e-6);
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void evaluatesOnlyInTheSetAndCountsEveryCall(Scenario scenario) {
        VariationalInequality problem = scenario.problem();
        AtomicLong calls = new AtomicLong();
        Operator real = problem.operator();
        Operator watched = (Operator) Proxy.newProxyInstance(
                getClass().getClassLoader(), real.getClass().getInterfaces(), (proxy, called, args) -> {
                    if (called.getName().equals("evaluate")) {
                        double[] nearest = new double[problem.dimension()];
                        problem.set().project((double[]) args[0], nearest);
                        assertThat(Vectors.distance((double[]) args[0], nearest))
                                .isLessThan(1e-12);
                        calls.incrementAndGet();
                    }
                    return called.invoke(real, args);
                });
        Result result = new Solver(
                        new VariationalInequality(watched, problem.set()),
                        scenario.settings().withMaxIterations(3000))
                .solve(Vectors.filled(problem.dimension(), 9), Observer.NONE);
        assertThat(result.evaluations()).isEqualTo(calls.get());
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void replaysBitForBit(Scenario scenario) {
        Steps first = new Steps(Integer.MAX_VALUE);
        Steps again = new Steps(Integer.MAX_VALUE);
        Result result = briefly(scenario).solve(scenario.problem().defaultStart(), first);
        briefly(scenario).replay(first.points.get(0), 0, result.outerIterations(), again);
        assertThat(first.points)
                .hasSize((int) result.innerIterations() + 1)
                .hasSizeGreaterThan(result.outerIterations());
        assertThat(again.points).containsExactlyElementsOf(first.points);
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void stopsAtTheStepAtWhichItIsCancelled(Scenario scenario) {
        Result result = scenario.solve(new Steps(1));
        assertThat(result.status()).isEqualTo(Status.CANCELLED);
        assertThat(result.innerIterations()).isOne();
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void servesSeveralThreads(Scenario scenario) {
        Solver shared = briefly(scenario);
        double[] alone = shared.solve().x();
        List<CompletableFuture<double[]>> runs = IntStream.range(0, 6)
                .mapToObj(
                        i -> CompletableFuture.supplyAsync(() -> shared.solve().x(), Threads.oneEach("test")))
                .toList();
        assertThat(runs).allSatisfy(run -> assertThat(run.join()).isEqualTo(alone));
    }

    @Test
    void nothingReadsWhatItHasNotDeclared() {
        Option<Double> sly = Option.of("sly", "", given -> given.get(CommonParameters.TOLERANCE));
        assertThatThrownBy(() -> sly.build(SolverSettings.of(Method.BFP).values()))
                .hasMessageContaining("not declared");
    }

    /** Keeps the start and each inner point, and cancels after a number of steps. */
    private static final class Steps implements Observer {
        final List<double[]> points = new ArrayList<>();
        private final int most;

        Steps(int most) {
            this.most = most;
        }

        @Override
        public void onStart(double[] x, double residual) {
            points.add(x.clone());
        }

        @Override
        public void onInnerStep(InnerStep step) {
            points.add(step.to().clone());
        }

        @Override
        public boolean isCancelled() {
            return points.size() > most;
        }
    }
}
