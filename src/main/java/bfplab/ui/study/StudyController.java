package bfplab.ui.study;

import bfplab.chart.PlotGrid;
import bfplab.experiment.batch.Outcome;
import bfplab.experiment.study.Study;
import bfplab.experiment.study.StudyResults;
import bfplab.figure.ProfilePlot;
import bfplab.io.table.StudyTable;
import bfplab.scenario.views.Measure;
import bfplab.ui.export.DataExports;
import bfplab.ui.export.ExportController;
import bfplab.ui.model.AppModel;
import bfplab.ui.model.StudyModel;
import bfplab.ui.support.Controls;
import bfplab.ui.support.Redraw;
import bfplab.ui.support.TableFit;
import bfplab.ui.support.Tables;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The table and the profile of many methods on many problems. */
public final class StudyController {
    private final AppModel app;
    private final StudyModel model;
    private StudyResults shown;

    @FXML
    private VBox pane;

    @FXML
    private TableView<Integer> table;

    @FXML
    private PlotGrid chart;

    @FXML
    private ComboBox<Measure> measure;

    @FXML
    private MenuButton export;

    @FXML
    private Label notes;

    @FXML
    private Button run;

    @FXML
    private ProgressBar progress;

    public StudyController(AppModel app) {
        this.app = app;
        model = app.study();
        shown = model.results().get();
    }

    @FXML
    void initialize() {
        TableFit.install(table);
        Controls.follow(chart, app.view());
        Controls.fill(measure, StudyResults.COLUMNS, Measure::label);
        measure.valueProperty().bindBidirectional(app.view().measure());
        DataExports exports = new DataExports(app);
        Stream.of(StudyTable.values())
                .forEach(form -> export.getItems()
                        .add(Controls.item("The table as " + form.title() + "…", () -> exports.studyTable(form))));
        export.getItems()
                .addAll(
                        Controls.item(
                                "The profile…",
                                () -> ExportController.open(app, pane.getScene().getWindow())),
                        Controls.item("The comparison, to reopen…", exports::study));
        progress.progressProperty().bind(model.progress());
        progress.visibleProperty().bind(model.busy());
        run.textProperty().bind(model.busy().map(busy -> busy ? "Cancel" : "Compare"));
        table.getSelectionModel().setCellSelectionEnabled(true);
        table.setOnKeyPressed(event -> {
            TablePosition<?, ?> focused = table.getFocusModel().getFocusedCell();
            if (event.getCode() == KeyCode.ENTER && focused.getColumn() > 0 && focused.getRow() >= 0) {
                model.load(shown.study().run(focused.getRow(), focused.getColumn() - 1));
            }
        });
        Redraw.of(pane, this::update, model.results(), app.view().measure());
    }

    private void update() {
        Study before = shown.study();
        shown = model.results().get();
        Study study = shown.study();
        if (!StudyResults.COLUMNS.contains(measure.getValue())) {
            measure.setValue(Measure.EVALUATIONS);
        }
        if (table.getColumns().isEmpty() || !before.equals(study)) {
            table.setItems(Tables.indices(0, row -> row));
            table.getColumns().clear();
            table.getColumns().add(Tables.column("Problem", false, problem -> study.problemName(problem)));
            IntStream.range(0, study.methods().size())
                    .forEach(method -> table.getColumns().add(column(method)));
            table.setItems(Tables.indices(study.problems().size(), row -> row));
        }
        table.refresh();
        TableFit.fit(table);
        boolean hasResults = shown.outcomes().stream().anyMatch(outcome -> !outcome.equals(Outcome.NOT_RUN));
        Controls.setShown(chart, hasResults);
        Controls.setShown(notes, hasResults);
        notes.setText(shown.notes().stream().skip(1).collect(Collectors.joining(" ")));
        Tables.makeRoomFor(table, study.problems().size());
        chart.show(List.of(ProfilePlot.of(shown, measure.getValue())));
    }

    private TableColumn<Integer, String> column(int method) {
        TableColumn<Integer, String> column = Tables.column(shown.study().methodName(method), true, problem -> {
            Outcome outcome = shown.outcome(problem, method);
            if (!outcome.isConverged()) {
                return outcome.status().replace('-', ' ');
            }
            boolean showsJacobians =
                    measure.getValue().equals(Measure.EVALUATIONS) && outcome.get(Measure.JACOBIANS) > 0;
            return outcome.text(measure.getValue())
                    + (showsJacobians
                            ? " and " + outcome.text(Measure.JACOBIANS)
                                    + (outcome.get(Measure.JACOBIANS) == 1 ? " Jacobian" : " Jacobians")
                            : "");
        });
        column.setCellFactory(unused -> new RunCell(method));
        return column;
    }

    @FXML
    void runOrCancel() {
        if (model.busy().get()) {
            model.cancel();
        } else {
            model.run();
        }
    }

    private final class RunCell extends TableCell<Integer, String> {
        private final int method;

        RunCell(int method) {
            this.method = method;
            setOnMouseClicked(event -> {
                if (!isEmpty()) {
                    model.load(shown.study().run(getIndex(), method));
                }
            });
        }

        @Override
        protected void updateItem(@Nullable String item, boolean empty) {
            super.updateItem(item, empty);
            setText(item);
            boolean isRun = !empty
                    && getIndex() < shown.study().problems().size()
                    && method < shown.study().methods().size();
            pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("best"), isRun && shown.isBest(getIndex(), method, measure.getValue()));
            pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("failed"),
                    isRun && !shown.outcome(getIndex(), method).isConverged());
        }
    }
}
