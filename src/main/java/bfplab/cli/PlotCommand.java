package bfplab.cli;

import bfplab.experiment.Comparison;
import bfplab.experiment.Experiment;
import bfplab.experiment.study.Study;
import bfplab.figure.Figure;
import bfplab.figure.FigureChoice;
import bfplab.figure.Figures;
import bfplab.figure.RunAnimation;
import bfplab.io.figure.Export;
import bfplab.io.figure.FigureType;
import bfplab.paint.Java2d;
import bfplab.plot.ChartKind;
import bfplab.scenario.DocumentReader;
import bfplab.scenario.problems.Problems;
import bfplab.support.Threads;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Draws a figure. It needs no display.", sortOptions = false)
final class PlotCommand implements Callable<Integer> {
    @Mixin
    ScenarioArguments source = new ScenarioArguments();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "OUT",
            description = "A .png, .pdf or .svg file, a .gif for an animation, or a .tex file for pgfplots.")
    Path out = Path.of("");

    @Option(
            names = "--chart",
            paramLabel = "NAME",
            completionCandidates = ChartNames.class,
            description =
                    "One of ${COMPLETION-CANDIDATES}. The default is the chart that an exported figure shows, or else all.")
    @Nullable
    String chart;

    @Mixin
    FigureArguments figure = new FigureArguments();

    @Option(names = "--from", paramLabel = "K", description = "An animation's first outer iteration.")
    long from;

    @Option(names = "--to", paramLabel = "K", description = "An animation's last outer iteration.")
    long to = Long.MAX_VALUE;

    @Option(names = "--seconds", paramLabel = "S", description = "An animation's length; 5 by default.")
    double seconds = RunAnimation.USUAL_SECONDS;

    @Override
    public Integer call() {
        source.refuseToReplace("--out", out);
        Experiment experiment = source.read();
        FigureChoice saved = FigureChoice.of(experiment.view());
        FigureChoice chosen = saved.withChart(DocumentReader.ofTyped("--chart", chart)
                .choice("--chart", Problems.charts(), ChartKind::name, saved.chart()));
        FigureType type = figure.check(out);
        Threads.oneEach("fonts").execute(Java2d::warmUp);
        if (type == FigureType.GIF && chosen.chart().showsARun() && !Study.isIn(experiment.scenario())) {
            Comparison runs = Comparison.solve(experiment);
            Figure whole = figure.edited(Figures.of(runs, chosen));
            type.write(
                    out,
                    new Export(
                            whole,
                            figure.format(whole.plots()),
                            () -> new RunAnimation(runs, chosen.edited(whole.edits()), from, to, seconds),
                            share -> {}));
        } else {
            figure.write(out, Figures.solveAndDraw(experiment, chosen));
        }
        return 0;
    }

    static final class ChartNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Problems.charts().stream().map(ChartKind::name).distinct().iterator();
        }
    }
}
