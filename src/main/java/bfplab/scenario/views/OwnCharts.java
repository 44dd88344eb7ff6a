package bfplab.scenario.views;

import bfplab.plot.ChartKind;
import bfplab.plot.Plot;
import java.util.List;
import java.util.Optional;

/** The charts that only some problems have, and the title of their tab. */
public record OwnCharts(String tab, List<ChartKind> charts, Drawing drawing) {
    public static final OwnCharts NONE = new OwnCharts("", List.of(), (chart, x, variable) -> List.of());

    public interface Drawing {
        List<Plot> at(ChartKind chart, double[] x, int variable);
    }

    /** Files know a chart by its name alone, and two kinds may use the same name. */
    public Optional<ChartKind> named(String name) {
        return charts.stream().filter(chart -> chart.name().equals(name)).findAny();
    }
}
