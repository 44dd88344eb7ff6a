package bfplab.cli;

import bfplab.experiment.Experiment;
import bfplab.plot.ChartKind;
import bfplab.plot.FigureChoice;
import bfplab.plot.Figures;
import bfplab.scenario.Document;
import bfplab.scenario.Section;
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
            description = "A .png file, or a .tex file for pgfplots.")
    Path out = Path.of("");

    @Option(
            names = "--chart",
            paramLabel = "NAME",
            description =
                    "all, step, delta, production, inner, geometry, comparison or sweep. The default is the chart that an exported PNG shows, or else all.")
    @Nullable
    String chart;

    @Mixin
    FigureArguments figure = new FigureArguments();

    @Override
    public Integer call() {
        Experiment experiment = source.read();
        FigureChoice choice = FigureChoice.of(experiment.view());
        FigureChoice chosen = chart == null
                ? choice
                : choice.withChart(new Section(Document.EMPTY.with("--chart", chart)).choice("--chart", ChartKind.ALL));
        figure.check(out);
        figure.write(out, Figures.solveAndDraw(experiment, chosen));
        return 0;
    }
}
