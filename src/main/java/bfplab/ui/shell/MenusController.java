package bfplab.ui.shell;

import bfplab.io.LessonFiles;
import bfplab.io.SidePanel;
import bfplab.ui.export.DataExports;
import bfplab.ui.export.ExportController;
import bfplab.ui.model.MethodModel;
import bfplab.ui.model.Workbench;
import bfplab.ui.support.Controls;
import bfplab.ui.support.Fxml;
import bfplab.ui.support.Theme;
import javafx.fxml.FXML;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.stage.Window;

/** The menu bar. */
public final class MenusController {
    private final Workbench workbench;

    @FXML
    private MenuBar bar;

    @FXML
    private Menu recent;

    @FXML
    private Menu lessons;

    @FXML
    private MenuItem undo;

    @FXML
    private MenuItem redo;

    @FXML
    private CheckMenuItem dark;

    @FXML
    private CheckMenuItem settings;

    @FXML
    private CheckMenuItem projector;

    public MenusController(Workbench workbench) {
        this.workbench = workbench;
    }

    @FXML
    void initialize() {
        undo.disableProperty().bind(workbench.scenario().cannotUndo());
        redo.disableProperty().bind(workbench.scenario().cannotRedo());
        settings.selectedProperty().bindBidirectional(workbench.view().showsSettings());
        dark.selectedProperty().bindBidirectional(workbench.view().dark());
        projector.selectedProperty().bindBidirectional(workbench.view().projector());
        workbench.files().recent().subscribe(this::listRecent);
        listRecent();
        lessons.setOnShowing(event -> {
            lessons.setOnShowing(null);
            lessons.getItems()
                    .addAll(
                            0,
                            LessonFiles.BUILT_IN.stream()
                                    .map(name -> Controls.item(
                                            (LessonFiles.BUILT_IN.indexOf(name) + 1) + ". "
                                                    + LessonFiles.builtIn(name).title(),
                                            () -> workbench.lesson().openBuiltIn(name)))
                                    .toList());
        });
    }

    private void listRecent() {
        recent.getItems()
                .setAll(workbench.files().recent().stream()
                        .map(file -> Controls.item(
                                file.toString(), () -> workbench.files().open(file)))
                        .toList());
        recent.setDisable(recent.getItems().isEmpty());
    }

    @FXML
    void open() {
        workbench.files().chooseAndOpen();
    }

    @FXML
    void save() {
        workbench.files().save();
    }

    @FXML
    void saveAs() {
        workbench.files().saveAs();
    }

    @FXML
    void importFirms() {
        workbench.firms().chooseAndImport();
    }

    @FXML
    void pasteFirms() {
        workbench.firms().paste(Controls.clipboardText());
    }

    @FXML
    void exportFigure() {
        ExportController.open(workbench, window());
    }

    @FXML
    void exportTrace() {
        new DataExports(workbench).trace();
    }

    @FXML
    void exportFirms() {
        new DataExports(workbench).firms();
    }

    @FXML
    void quit() {
        workbench.files().close(window()::hide);
    }

    @FXML
    void undo() {
        workbench.scenario().undo();
    }

    @FXML
    void redo() {
        workbench.scenario().redo();
    }

    @FXML
    void resetAll() {
        workbench.scenario().resetAll();
    }

    @FXML
    void editFirms() {
        workbench.view().sidePanel().set(SidePanel.FIRMS);
    }

    @FXML
    void editMethod() {
        new MethodModel(workbench).edit();
    }

    @FXML
    void playOrPause() {
        workbench.playOrPause();
    }

    @FXML
    void cancel() {
        workbench.cancelAll();
    }

    @FXML
    void pin() {
        workbench.pinShownRun();
    }

    @FXML
    void runAllMethods() {
        workbench.compareMethods();
    }

    @FXML
    void unpinAll() {
        workbench.pins().clear();
    }

    @FXML
    void explain() {
        workbench.view().toggle(SidePanel.STEP);
    }

    @FXML
    void openLesson() {
        workbench.lesson().chooseAndOpen();
    }

    @FXML
    void nextLessonStep() {
        workbench.lesson().move(1);
    }

    @FXML
    void previousLessonStep() {
        workbench.lesson().move(-1);
    }

    @FXML
    void recordStep() {
        Theme.openWindow("Add this view to a lesson", Fxml.load("lesson/record", workbench), window(), 52, 34);
    }

    @FXML
    void help() {
        Theme.openWindow("Keys and symbols", Fxml.load("shell/help", workbench), window(), 80, 50);
    }

    private Window window() {
        return bar.getScene().getWindow();
    }
}
