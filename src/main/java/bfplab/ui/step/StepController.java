package bfplab.ui.step;

import bfplab.experiment.trace.Replay;
import bfplab.experiment.trace.Run;
import bfplab.io.SidePanel;
import bfplab.scenario.TypedMethods;
import bfplab.ui.model.AppModel;
import bfplab.ui.model.Jobs;
import bfplab.ui.support.Controls;
import bfplab.ui.support.Redraw;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The panel that explains the step at the cursor. */
public final class StepController {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private static final PseudoClass TYPED = PseudoClass.getPseudoClass("typed");

    private final AppModel app;
    private final Jobs jobs;
    private Optional<Run> explained = Optional.empty();

    @FXML
    private Label method;

    @FXML
    private ScrollPane scroll;

    @FXML
    private VBox lines;

    public StepController(AppModel app) {
        this.app = app;
        this.jobs = new Jobs("explanation", app.notices()::report);
    }

    @FXML
    void initialize() {
        Redraw.of(method, this::update, app.runs().shown(), app.playback().position());
    }

    private void update() {
        if (!app.runs().shown().get().equals(explained)) {
            explained = app.runs().shown().get();
            jobs.cancel();
        }
        long position = app.playback().position().get();
        explained.ifPresent(run -> {
            method.setText(TypedMethods.name(
                    run.scenario().document(),
                    run.scenario().settings().method().title()));
            jobs.next(
                    () -> Replay.at(run, position, 0, 0).map(moment -> Explanation.of(run.scenario(), moment)),
                    result -> result.ifPresent(this::show));
        });
    }

    private void show(List<Explanation.Line> explanation) {
        if (lines.getChildren().size() != explanation.size()) {
            lines.getChildren().setAll(explanation.stream().map(line -> box()).toList());
        }
        for (int i = 0; i < explanation.size(); i++) {
            VBox box = (VBox) lines.getChildren().get(i);
            ((Label) box.getChildren().get(0)).setText(explanation.get(i).rule());
            ((Label) box.getChildren().get(1))
                    .setText(
                            explanation.get(i).numbers().isEmpty()
                                    ? " "
                                    : explanation.get(i).numbers());
            // A typed method may have many lines, so those with nothing to say take no room.
            Controls.setShown(
                    box.getChildren().get(1),
                    !explanation.get(i).isTyped()
                            || !explanation.get(i).numbers().isEmpty());
            box.pseudoClassStateChanged(TYPED, explanation.get(i).isTyped());
            if (explanation.get(i).isCurrent()) {
                Platform.runLater(() -> Controls.scrollTo(scroll, box));
            }
            box.pseudoClassStateChanged(CURRENT, explanation.get(i).isCurrent());
        }
    }

    private static VBox box() {
        VBox box = new VBox();
        box.getStyleClass().add("step-line");
        for (String part : List.of("rule", "numbers")) {
            Label label = new Label();
            label.getStyleClass().add(part);
            label.setWrapText(true);
            label.setMinHeight(Region.USE_PREF_SIZE);
            box.getChildren().add(label);
        }
        return box;
    }

    @FXML
    void close() {
        app.view().sidePanel().set(SidePanel.NONE);
    }
}
