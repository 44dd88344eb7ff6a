package bfplab.ui.convergence;

import bfplab.chart.PlotGrid;
import bfplab.experiment.trace.Run;
import bfplab.figure.ConvergencePlots;
import bfplab.plot.ChartKind;
import bfplab.plot.Plot;
import bfplab.ui.model.AppModel;
import bfplab.ui.model.ViewOptions;
import bfplab.ui.support.Controls;
import bfplab.ui.support.Redraw;
import java.util.List;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;

/** The four charts. */
public final class ConvergenceController {
    private final AppModel app;
    private final ViewOptions view;
    private Optional<Run> drawn = Optional.empty();
    private long frames;

    @FXML
    private PlotGrid charts;

    @FXML
    private ComboBox<ChartKind> chart;

    @FXML
    private CheckBox allInnerSteps;

    public ConvergenceController(AppModel app) {
        this.app = app;
        this.view = app.view();
    }

    @FXML
    void initialize() {
        Controls.fill(chart, ChartKind.CONVERGENCE, ChartKind::title);
        chart.valueProperty().bindBidirectional(view.chart());
        allInnerSteps.selectedProperty().bindBidirectional(view.allInnerSteps());
        Controls.follow(charts, view);

        Redraw.of(
                charts,
                this::update,
                app.comparisonChanges(
                        view.chart(), view.allInnerSteps(), app.playback().playing()));
    }

    private void update() {
        app.comparison().ifPresent(comparison -> {
            List<Plot> plots = new ConvergencePlots(comparison, app.playback().positionOrEnd(), view.chartOptions())
                    .of(view.chart().get());
            Run run = comparison.current();
            boolean isStreaming = drawn.equals(Optional.of(run))
                    && run.result().isEmpty()
                    && app.playback().playing().get();
            drawn = Optional.of(run);
            // The solver has a core to itself, so the rows take turns, and each frame is half the work.
            long row = frames++ % 2;
            charts.show(plots, index -> !isStreaming || plots.size() == 1 || index / 2 == row);
        });
    }
}
