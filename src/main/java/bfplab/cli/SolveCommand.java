package bfplab.cli;

import bfplab.experiment.Statistics;
import bfplab.experiment.words.Answer;
import bfplab.experiment.words.Summary;
import bfplab.io.Json;
import bfplab.io.ResultJson;
import bfplab.io.table.TraceCsv;
import bfplab.market.MarketState;
import bfplab.problem.Numbers;
import bfplab.problem.Require;
import bfplab.scenario.Scenario;
import bfplab.solver.Observer;
import bfplab.solver.Result;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(description = "Solves a scenario and prints a short summary.", sortOptions = false)
final class SolveCommand implements Callable<Integer> {
    private static final int MOST_LISTED = 12;
    private static final int MOST_REPEATS = 1_000_000;

    @Spec
    CommandSpec spec;

    @Mixin
    ScenarioArguments source = new ScenarioArguments();

    @Option(names = "--json", description = "Print the whole result as JSON.")
    boolean json;

    @Option(names = "--trace", paramLabel = "OUT.csv", description = "Write every outer iteration to a CSV file.")
    @Nullable
    Path trace;

    @Option(names = "--repeat", paramLabel = "N", description = "Solve N times, and report the median time.")
    int repeat = 1;

    @Override
    public Integer call() throws IOException {
        Require.that(
                repeat >= 1 && repeat <= MOST_REPEATS,
                "--repeat",
                repeat,
                "a count from 1 to " + Numbers.count(MOST_REPEATS));
        List<String> warnings = new ArrayList<>();
        Scenario scenario = Scenario.of(source.read(warnings::add).scenario());
        Result result = solveRepeatedly(scenario, warnings);
        if (trace != null) {
            TraceCsv.write(trace, scenario, Integer.MAX_VALUE);
        }
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            Json.write(ResultJson.of(scenario, result), out, true);
        } else {
            printSummary(scenario, result, out);
        }
        return result.isConverged() ? 0 : Main.NOT_CONVERGED;
    }

    private Result solveRepeatedly(Scenario scenario, List<String> warnings) {
        double[] times = new double[repeat];
        for (int i = 1; i < repeat; i++) {
            times[i] = scenario.solve(Observer.NONE).solveMillis();
        }
        Result last = scenario.solve(Observer.NONE);
        times[0] = last.solveMillis();
        warnings.addAll(last.warnings());
        return new Result(
                last.status(),
                last.method(),
                last.x(),
                last.residual(),
                last.outerIterations(),
                last.innerIterations(),
                last.evaluations(),
                Statistics.median(times),
                warnings);
    }

    private static void printSummary(Scenario scenario, Result result, PrintWriter out) {
        out.println(Summary.sentence(result, scenario.settings().tolerance(), Double.NaN));
        out.println("Status " + result.status().id() + ", method "
                + result.method().id() + ", " + Numbers.count(result.evaluations()) + " evaluations of F.");
        result.warnings().forEach(warning -> out.println("Warning: " + warning));
        if (result.isConverged()
                && Summary.callsForNewton(scenario, result.solveMillis(), Optional.of(result.status()))) {
            out.println("That was slow. --method newton may be much faster.");
        }
        scenario.market()
                .map(market -> new MarketState(market, result.x()))
                .ifPresent(state -> out.println("Total output " + Numbers.rounded(state.total(), 8) + ", price "
                        + Numbers.rounded(state.price(), 8) + "."));
        Answer answer = new Answer(scenario, result.x());
        int payoffsFrom = answer.size() - answer.payoffs().size();
        printRows(answer, 0, result.x().length, out);
        printRows(answer, result.x().length, payoffsFrom, out);
        printRows(answer, payoffsFrom, answer.size(), out);
        answer.notes().stream().limit(MOST_LISTED).forEach(out::println);
    }

    private static void printRows(Answer answer, int from, int to, PrintWriter out) {
        IntStream.range(from, Math.min(to, from + MOST_LISTED))
                .mapToObj(answer::row)
                .forEach(row -> out.println("  "
                        + (row.kind().equals("variable") ? "" : row.kind() + " of ") + row.name()
                        + (row.kind().equals("variable") ? " = " : ": ")
                        + row.value().rounded(8)
                        + Stream.of(
                                        Map.entry("chosen by ", row.owner()),
                                        Map.entry("F = ", row.force().rounded(6)),
                                        Map.entry("held by ", row.holder()),
                                        Map.entry(
                                                "multiplier ", row.multiplier().rounded(6)))
                                .filter(part -> !part.getValue().isEmpty())
                                .map(part -> ", " + part.getKey() + part.getValue())
                                .collect(Collectors.joining())));
        if (to - from > MOST_LISTED) {
            out.println("  … and " + Numbers.count(to - from - MOST_LISTED) + " more"
                    + (from == 0 ? "; --json prints them all." : "."));
        }
    }
}
