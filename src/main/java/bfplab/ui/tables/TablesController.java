package bfplab.ui.tables;

import bfplab.chart.PlotGrid;
import bfplab.experiment.paper.PaperTables;
import bfplab.figure.TablePlots;
import bfplab.ui.model.AppModel;
import bfplab.ui.model.Jobs;
import bfplab.ui.support.Controls;
import bfplab.ui.support.Tables;
import java.util.List;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;

/** The paper's tables. Opening the page is the one click that runs them. */
public final class TablesController {
    private final AppModel app;

    @FXML
    private TableView<PaperTables.Row> table;

    @FXML
    private PlotGrid charts;

    @FXML
    private Label notes;

    public TablesController(AppModel app) {
        this.app = app;
    }

    @FXML
    void initialize() {
        Tables.addColumns(table, PaperTables.Row.HEADINGS, 2, PaperTables.Row::cells);
        notes.setText(String.join(" ", PaperTables.WHY_THEY_DIFFER));
        Controls.follow(charts, app.view());
        new Jobs("tables", app.notices()::report).add(PaperTables::run, rows -> {
            table.getItems().setAll(rows);
            charts.show(List.of(TablePlots.of(rows, 1), TablePlots.of(rows, 2)));
        });
    }
}
