package bfplab.ui.convergence;

import bfplab.chart.PlotGrid;
import bfplab.experiment.trace.Run;
import bfplab.plot.ChartKind;
import bfplab.plot.Plot;
import bfplab.plot.figures.ConvergencePlots;
import bfplab.ui.model.ViewOptions;
import bfplab.ui.model.Workbench;
import bfplab.ui.support.Controls;
import bfplab.ui.support.Redraw;
import java.util.List;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;

/** The four charts. */
public final class ConvergenceController {
    private final Workbench workbench;
    private final ViewOptions view;
    private Optional<Run> drawn = Optional.empty();
    private long frames;

    @FXML
    private PlotGrid charts;

    @FXML
    private ComboBox<ChartKind> chart;

    @FXML
    private CheckBox allInnerSteps;

    public ConvergenceController(Workbench workbench) {
        this.workbench = workbench;
        this.view = workbench.view();
    }

    @FXML
    void initialize() {
        Controls.fill(chart, ViewOptions.CONVERGENCE_CHARTS, ChartKind::title);
        chart.valueProperty().bindBidirectional(view.chart());
        allInnerSteps.selectedProperty().bindBidirectional(view.allInnerSteps());
        Controls.follow(charts, view);

        Redraw.of(
                charts,
                this::update,
                workbench.comparisonChanges(
                        view.chart(), view.allInnerSteps(), workbench.playback().playing()));
    }

    private void update() {
        workbench.comparison().ifPresent(comparison -> {
            List<Plot> plots = new ConvergencePlots(
                            comparison, workbench.playback().positionOrEnd(), view.chartOptions())
                    .of(view.chart().get());
            Run run = comparison.current();
            boolean isStreaming = drawn.equals(Optional.of(run))
                    && run.result().isEmpty()
                    && workbench.playback().playing().get();
            drawn = Optional.of(run);
            // The solver has a core to itself, so the rows take turns, and each frame is half the work.
            long row = frames++ % 2;
            charts.show(plots, index -> !isStreaming || plots.size() == 1 || index / 2 == row);
        });
    }
}
