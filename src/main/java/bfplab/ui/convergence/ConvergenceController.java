package bfplab.ui.convergence;

import bfplab.chart.PlotGrid;
import bfplab.chart.PlotView;
import bfplab.plot.ChartKind;
import bfplab.plot.ConvergencePlots;
import bfplab.ui.model.ViewOptions;
import bfplab.ui.model.Workbench;
import bfplab.ui.support.Controls;
import bfplab.ui.support.Redraw;
import javafx.fxml.FXML;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;

/** The four charts. */
public final class ConvergenceController {
    private final Workbench workbench;
    private final ViewOptions view;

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
        view.chart().subscribe(kind -> charts.views().forEach(PlotView::resetZoom));
        Redraw.of(
                charts,
                this::update,
                workbench.runs().shown(),
                workbench.runs().growth(),
                workbench.playback().position(),
                workbench.pins().list(),
                workbench.pins().revision(),
                view.chart(),
                view.abscissa(),
                view.logAbscissa(),
                view.allInnerSteps());
    }

    private void update() {
        workbench
                .comparison()
                .ifPresent(comparison -> charts.show(
                        new ConvergencePlots(comparison, workbench.playback().positionOrEnd(), view.chartOptions())
                                .of(view.chart().get())));
    }
}
