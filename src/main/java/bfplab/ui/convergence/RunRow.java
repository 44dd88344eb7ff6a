package bfplab.ui.convergence;

import bfplab.experiment.Comparison;
import bfplab.experiment.trace.Run;
import bfplab.experiment.words.Summary;
import bfplab.problem.Numbers;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One run in the table that compares them. */
record RunRow(Run run, boolean isPinned, List<String> cells) {
    static final List<String> HEADINGS =
            List.of("Run", "Status", "Outer", "Inner", "Calls of F", "Residual", "True error", "Time");

    /** The current run comes first. */
    static List<RunRow> of(Comparison comparison) {
        List<Run> runs = comparison.runs();
        List<String> labels = comparison.labels();
        int current = runs.size() - 1;
        return Stream.concat(
                        Stream.of(row(runs.get(current), labels.get(current) + " (current)", false)),
                        IntStream.range(0, current).mapToObj(pin -> row(runs.get(pin), labels.get(pin), true)))
                .toList();
    }

    private static RunRow row(Run run, String label, boolean isPinned) {
        return new RunRow(
                run,
                isPinned,
                run.result()
                        .map(result -> List.of(
                                label,
                                result.status().id().replace('-', ' '),
                                Numbers.count(result.outerIterations()),
                                Numbers.count(result.innerIterations()),
                                Numbers.count(result.evaluations()),
                                Numbers.brief(result.residual()),
                                run.hasManySolutions()
                                        ? "not unique"
                                        : Double.isNaN(run.trueError()) ? "unknown" : Numbers.brief(run.trueError()),
                                Summary.duration(result.solveMillis())))
                        .orElse(List.of(
                                label, run.trace().length() > 0 ? "solving…" : "waiting", "", "", "", "", "", "")));
    }
}
