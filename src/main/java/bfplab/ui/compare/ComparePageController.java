package bfplab.ui.compare;

import bfplab.ui.model.AppModel;
import bfplab.ui.support.Fxml;
import java.util.HashMap;
import java.util.Map;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Shows the pinned runs or the study, and loads each when it is first wanted. */
public final class ComparePageController {
    private final AppModel app;
    private final Map<Boolean, Parent> parts = new HashMap<>();

    @FXML
    private VBox pane;

    @FXML
    private ToggleButton one;

    @FXML
    private ToggleButton many;

    public ComparePageController(AppModel app) {
        this.app = app;
    }

    @FXML
    void initialize() {
        app.view().manyProblems().subscribe(this::show);
    }

    private void show(boolean isMany) {
        app.view().manyProblems().set(isMany);
        one.setSelected(!isMany);
        many.setSelected(isMany);
        Parent part =
                parts.computeIfAbsent(isMany, wanted -> Fxml.load(wanted ? "study/study" : "compare/compare", app));
        VBox.setVgrow(part, Priority.ALWAYS);
        pane.getChildren().remove(1, pane.getChildren().size());
        pane.getChildren().add(part);
    }

    @FXML
    void showOne() {
        show(false);
    }

    @FXML
    void showMany() {
        show(true);
    }
}
