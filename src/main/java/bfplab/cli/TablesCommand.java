package bfplab.cli;

import bfplab.experiment.Statistics;
import bfplab.experiment.paper.PaperTables;
import bfplab.io.Json;
import bfplab.scenario.Document;
import bfplab.scenario.DocumentReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(description = "Runs the paper's two experiments, and shows its numbers beside ours.")
final class TablesCommand implements Callable<Integer> {
    private static final String LINE = "%-12s%-23s%11s%8s%10s%13s%9s%12s%12s%n";

    @Spec
    CommandSpec spec;

    @Option(names = "--json", description = "Print JSON, with the outer iterations of each market.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        List<PaperTables.Row> rows = PaperTables.run();
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            Json.write(
                    Document.EMPTY
                            .with(
                                    "rows",
                                    rows.stream().map(TablesCommand::document).toList())
                            .with("notes", PaperTables.WHY_THEY_DIFFER),
                    out,
                    true);
        } else {
            out.printf(LINE, PaperTables.Row.HEADINGS.toArray());
            rows.forEach(row -> out.printf(LINE, row.cells().toArray()));
            PaperTables.WHY_THEY_DIFFER.forEach(note -> out.printf("%n%s%n", note));
        }
        return 0;
    }

    private static Document document(PaperTables.Row row) {
        return Document.EMPTY
                .with("table", row.table())
                .with("firms", row.firms())
                .with("lambda", row.lambda())
                .with("reading", DocumentReader.nameOf(row.reading()))
                .with("outerMean", row.outerStatistics().getAverage())
                .with("outerMedian", Statistics.median(row.outer()))
                .with("innerPerOuter", row.innerPerOuter())
                .with("seconds", row.seconds())
                .with("shareAtBound", row.shareAtBound())
                .with("converged", row.converged())
                .with("outerIterations", row.outer());
    }
}
