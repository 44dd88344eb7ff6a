package bfplab.cli;

import bfplab.experiment.Comparison;
import bfplab.experiment.Experiment;
import bfplab.experiment.study.Study;
import bfplab.io.figure.Export;
import bfplab.io.figure.FigureType;
import bfplab.paint.Java2d;
import bfplab.plot.Figure;
import bfplab.plot.FigureChoice;
import bfplab.plot.figures.Figures;
import bfplab.plot.figures.RunAnimation;
import bfplab.scenario.DocumentReader;
import bfplab.support.Threads;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Draws a figure, with no display.", sortOptions = false)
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
            description =
                    "all, step, delta, production, inner, geometry, market, diagram, profit, comparison or sweep. The default is the chart that an exported figure shows, or else all.")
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
        FigureChoice choice = FigureChoice.of(experiment.view());
        FigureChoice chosen = choice.withChart(DocumentReader.typedChoice("--chart", chart, choice.chart()));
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
}
