package bfplab.cli;

import bfplab.experiment.Experiment;
import bfplab.experiment.SweepAxis;
import bfplab.experiment.sweep.Sweep;
import bfplab.figure.FigureChoice;
import bfplab.figure.Figures;
import bfplab.figure.sweep.SweepPlots;
import bfplab.io.figure.FigureType;
import bfplab.io.table.SweepCsv;
import bfplab.io.text.AtomicFile;
import bfplab.scenario.problems.Problems;
import bfplab.scenario.views.Measure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(description = "Solves over a range of settings: one CSV row per run, or a figure.", sortOptions = false)
final class SweepCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    ScenarioArguments source = new ScenarioArguments();

    @Option(
            names = "--vary",
            paramLabel = "PATH=FROM:TO:COUNT[:log]",
            description =
                    "A setting to vary, such as problem.demand.xi=100:5000:20. Repeat it for a grid. The default is the file's own sweep.")
    List<String> vary = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "OUT",
            description =
                    "A .png, .pdf or .svg file for a figure, or any other name for CSV. The default is CSV on standard output.")
    @Nullable
    Path out;

    @Option(
            names = "--measure",
            paramLabel = "NAME",
            completionCandidates = MeasureNames.class,
            description = "What a heat map shows: one of ${COMPLETION-CANDIDATES}. The first is the default.")
    @Nullable
    String measure;

    @Mixin
    FigureArguments figure = new FigureArguments();

    @Override
    public Integer call() {
        if (out != null) {
            source.refuseToReplace("--out", out);
        }
        Experiment experiment = source.read();
        Sweep sweep = new Sweep(
                experiment.scenario(),
                vary.isEmpty()
                        ? experiment.sweep()
                        : vary.stream().map(SweepAxis::parse).toList());
        if (out != null && FigureType.of(out).isPresent()) {
            FigureChoice choice = FigureChoice.of(
                    measure == null ? experiment.view() : experiment.view().with("measure", measure));
            figure.check(out);
            SweepPlots.checkDrawable(sweep);
            sweep.execute(() -> false);
            figure.write(out, Figures.of(sweep, choice));
            return 0;
        }
        sweep.execute(() -> false);
        if (out == null) {
            SweepCsv.write(sweep, spec.commandLine().getOut());
        } else {
            AtomicFile.writeText(out, writer -> SweepCsv.write(sweep, writer));
        }
        return 0;
    }

    static final class MeasureNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Problems.measures(Problems.KINDS).stream()
                    .map(Measure::name)
                    .distinct()
                    .iterator();
        }
    }
}
