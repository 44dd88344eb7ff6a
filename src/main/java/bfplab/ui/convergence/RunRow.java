package bfplab.ui.convergence;

import bfplab.experiment.Comparison;
import bfplab.experiment.trace.Run;
import bfplab.experiment.words.Summary;
import bfplab.problem.Numbers;
import java.util.List;
import java.util.stream.Stream;

/** One run in the table that compares them. */
record RunRow(Run run, boolean isPinned, List<String> cells) {
    static final List<String> HEADINGS =
            List.of("Run", "Status", "Outer", "Inner", "Calls of F", "Residual", "True error", "Time");

    /** The current run comes first. */
    static List<RunRow> of(Comparison comparison) {
        return Stream.concat(
                        Stream.of(row(comparison, comparison.current(), false)),
                        comparison.pins().stream().map(pin -> row(comparison, pin.run(), true)))
                .toList();
    }

    private static RunRow row(Comparison comparison, Run run, boolean isPinned) {
        String label = comparison.label(run) + (isPinned ? "" : " (current)");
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
