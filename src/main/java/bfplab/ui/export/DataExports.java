package bfplab.ui.export;

import bfplab.experiment.Experiment;
import bfplab.experiment.study.StudyResults;
import bfplab.experiment.trace.Column;
import bfplab.experiment.trace.Replay;
import bfplab.experiment.words.Answer;
import bfplab.io.ScenarioFiles;
import bfplab.io.table.AnswerCsv;
import bfplab.io.table.FirmsCsv;
import bfplab.io.table.StudyTable;
import bfplab.io.table.SweepCsv;
import bfplab.io.table.TraceCsv;
import bfplab.io.text.AtomicFile;
import bfplab.market.MarketState;
import bfplab.plot.FigureChoice;
import bfplab.plot.figures.Figures;
import bfplab.solver.Result;
import bfplab.ui.model.Workbench;
import java.nio.file.Path;
import java.util.function.Consumer;

/** The CSV exports. */
public record DataExports(Workbench workbench) {
    /** A run that was cancelled, or is still going, is written as far as it has come. */
    public void trace() {
        workbench.runs().shown().get().ifPresent(run -> {
            int iterations = run.result().map(Result::outerIterations).orElseGet(() ->
                    (int) run.trace().outer().last(Column.ITERATION));
            write(
                    "Export the trace",
                    "trace.csv",
                    file -> TraceCsv.write(file, run.scenario(), run.exactSolution(), iterations));
        });
    }

    /** The firms' results at the cursor. */
    public void firms() {
        long position = workbench.playback().position().get();
        workbench
                .runs()
                .shown()
                .get()
                .filter(run -> run.scenario().market().isPresent())
                .ifPresentOrElse(
                        run -> write(
                                "Export the firms",
                                "firms.csv",
                                file -> FirmsCsv.write(
                                        file,
                                        new MarketState(
                                                run.scenario().market().orElseThrow(),
                                                Replay.pointAt(run, position).orElseThrow()))),
                        () -> workbench
                                .notices()
                                .warn("This problem has no firms. Export its variables from the Solution tab."));
    }

    public void answer(Answer answer) {
        write("Export the solution", "solution.csv", file -> AnswerCsv.write(file, answer));
    }

    public void studyTable(StudyTable form) {
        StudyResults results = workbench.study().results().get();
        write("Export the table", "table." + form.ending(), file -> form.write(file, results));
    }

    public void study() {
        Experiment saved = Figures.of(
                        workbench.study().results().get(), workbench.view().choice(FigureChoice.END))
                .experiment();
        write("Save the comparison", "comparison.json", file -> ScenarioFiles.write(file, saved));
    }

    public void sweep() {
        workbench
                .sweeps()
                .sweep()
                .get()
                .ifPresent(sweep -> write(
                        "Export the sweep",
                        "sweep.csv",
                        file -> AtomicFile.writeText(file, out -> SweepCsv.write(sweep, out))));
    }

    private void write(String title, String suggestedName, Consumer<Path> writer) {
        workbench.files().chooseAndWrite(title, suggestedName, writer);
    }
}
