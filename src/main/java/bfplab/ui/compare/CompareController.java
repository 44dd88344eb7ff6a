package bfplab.ui.compare;

import bfplab.chart.PlotGrid;
import bfplab.experiment.trace.Run;
import bfplab.figure.ConvergencePlots;
import bfplab.scenario.Scenario;
import bfplab.solver.Method;
import bfplab.ui.model.AppModel;
import bfplab.ui.model.ViewOptions;
import bfplab.ui.support.Controls;
import bfplab.ui.support.Redraw;
import bfplab.ui.support.TableFit;
import bfplab.ui.support.Tables;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;

/** All runs on one chart, and in a table. */
public final class CompareController {
    private final AppModel app;

    @FXML
    private PlotGrid chart;

    @FXML
    private TableView<RunRow> table;

    @FXML
    private MenuButton rivals;

    @FXML
    private Button load;

    @FXML
    private Button unpin;

    @FXML
    private Button rename;

    public CompareController(AppModel app) {
        this.app = app;
    }

    @FXML
    void initialize() {
        Tables.addColumns(table, RunRow.HEADINGS, 2, RunRow::cells);
        TableFit.spare(table, "Inner", "Time", "True error", "Status");
        BooleanBinding noPinSelected = Bindings.createBooleanBinding(
                () -> selected().filter(RunRow::isPinned).isEmpty(),
                table.getSelectionModel().selectedItemProperty());
        rename.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        load.disableProperty().bind(noPinSelected);
        unpin.disableProperty().bind(noPinSelected);
        Arrays.stream(Method.values()).map(this::rivalItem).forEach(rivals.getItems()::add);
        ViewOptions view = app.view();
        Controls.follow(chart, view);
        Redraw.of(chart, this::update, app.comparisonChanges());
    }

    private void update() {
        app.comparison().ifPresent(comparison -> {
            chart.show(List.of(new ConvergencePlots(
                            comparison,
                            app.playback().positionOrEnd(),
                            app.view().chartOptions())
                    .residuals()));
            List<RunRow> rows = RunRow.of(comparison);
            if (!rows.equals(table.getItems())) {
                Optional<Run> chosen = selected().map(RunRow::run);
                table.getItems().setAll(rows);
                rows.stream()
                        .filter(row -> chosen.equals(Optional.of(row.run())))
                        .findFirst()
                        .ifPresent(table.getSelectionModel()::select);
                // A long list scrolls, and leaves the chart its room.
                Tables.makeRoomFor(
                        table, Math.min(rows.size(), app.view().projector().get() ? 4 : 7));
            }
        });
    }

    private MenuItem rivalItem(Method method) {
        Set<Method> chosen = app.pins().rivals();
        CheckBox box = new CheckBox(method == Method.TYPED ? "Your typed method" : method.title());
        box.setSelected(chosen.contains(method));
        CustomMenuItem item = new CustomMenuItem(new HBox(box), false);
        // The item takes the click and the Enter key, so that both toggle it once.
        box.setMouseTransparent(true);
        item.setOnAction(event -> box.setSelected(chosen.add(method) || !chosen.remove(method)));
        return item;
    }

    private Optional<RunRow> selected() {
        return Optional.ofNullable(table.getSelectionModel().getSelectedItem());
    }

    @FXML
    void runAllMethods() {
        app.compareMethods();
    }

    @FXML
    void load() {
        selected()
                .ifPresent(
                        row -> app.scenario().edit(draft -> row.run().scenario().document()));
    }

    @FXML
    void rename() {
        selected()
                .ifPresent(row -> app.dialogs()
                        .askForText(
                                "Rename the run",
                                "Its name in legends:",
                                app.comparison().orElseThrow().label(row.run()))
                        .ifPresent(name -> rename(row, name)));
    }

    private void rename(RunRow row, String name) {
        if (row.isPinned()) {
            app.pins().rename(row.run(), name);
        } else {
            app.scenario()
                    .edit(draft -> name.isEmpty() ? draft.without(Scenario.LABEL) : draft.with(Scenario.LABEL, name));
        }
    }

    @FXML
    void unpin() {
        selected().ifPresent(row -> app.pins().unpin(row.run()));
    }

    @FXML
    void unpinAll() {
        app.pins().clear();
    }
}
