package bfplab.ui.settings;

import bfplab.problem.InvalidInputException;
import bfplab.scenario.Edits;
import bfplab.solver.Method;
import bfplab.ui.model.Workbench;
import bfplab.ui.support.Controls;
import bfplab.ui.support.Redraw;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.Observable;
import javafx.fxml.FXML;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.VBox;

/** The settings pane. */
public final class SettingsController {
    private final Workbench workbench;
    private final SettingsViewModel model;
    private final List<Setting> settings = new ArrayList<>();
    private Optional<String> markedKey = Optional.empty();

    @FXML
    private VBox pane;

    @FXML
    private ScrollPane scroll;

    @FXML
    private VBox list;

    @FXML
    private Label constants;

    @FXML
    private Label strayFault;

    @FXML
    private Button useAdaptive;

    public SettingsController(Workbench workbench) {
        this.workbench = workbench;
        this.model = new SettingsViewModel(workbench);
    }

    @FXML
    void initialize() {
        list.getChildren().stream()
                .filter(Setting.class::isInstance)
                .map(Setting.class::cast)
                .forEach(settings::add);
        Controls.fitContent(scroll);
        // A cached viewport would be painted whole at each move of a slider.
        scroll.skinProperty().subscribe(skin -> scroll.getChildrenUnmodifiable().forEach(part -> part.setCache(false)));
        workbench.scenario().replacements().subscribe(count -> settings.forEach(Setting::forgetTyping));
        Stream<Observable> typing = settings.stream()
                .filter(TypedSetting.class::isInstance)
                .map(setting -> ((TypedSetting) setting).ownFaultChanges());
        Redraw.of(
                pane,
                this::update,
                Stream.concat(
                                typing,
                                Stream.of(
                                        workbench.scenario().draft(),
                                        workbench.scenario().replacements(),
                                        workbench.runs().fault(),
                                        workbench.runs().accepted(),
                                        workbench.lesson().step()))
                        .toArray(Observable[]::new));
    }

    private void update() {
        settings.forEach(setting -> setting.refresh(model));
        boolean inLesson = workbench.lesson().step().get().isPresent();
        list.getChildren().stream()
                .filter(Label.class::isInstance)
                .forEach(heading -> Controls.setShown(heading, !inLesson));
        Optional<InvalidInputException> fault = workbench.runs().fault().get();
        List<Setting> visible = settings.stream().filter(Node::isVisible).toList();
        Optional<String> place =
                model.placeOfFault(visible.stream().map(setting -> setting.key).toList());
        Optional<Setting> marked = visible.stream()
                .filter(setting -> place.equals(Optional.of(setting.key)))
                .reduce((first, second) -> second);
        visible.forEach(setting -> setting.complain(
                marked.filter(setting::equals).flatMap(found -> fault).map(InvalidInputException::reason)));
        if (!place.equals(markedKey)) {
            markedKey = place;
            marked.ifPresent(setting -> Platform.runLater(() -> reveal(setting)));
        }
        setText(
                strayFault,
                marked.isPresent()
                        ? ""
                        : fault.map(InvalidInputException::reason).orElse(""));
        setText(constants, model.constants());
        Controls.setShown(
                useAdaptive,
                fault.filter(found -> found.reason().contains(Method.BFP_ADAPTIVE.id()))
                        .isPresent());
    }

    /** Scrolls to a fault that is out of view, unless the user is at work in a setting that this would move. */
    private void reveal(Setting setting) {
        double hidden = list.getHeight() - scroll.getViewportBounds().getHeight();
        double top = scroll.getVvalue() * hidden;
        Bounds bounds = setting.getBoundsInParent();
        Node focus = pane.getScene().getFocusOwner();
        if (hidden > 0
                && !(focus instanceof Slider || focus instanceof TextInputControl)
                && (bounds.getMinY() < top
                        || bounds.getMaxY() > top + scroll.getViewportBounds().getHeight())) {
            scroll.setVvalue(Math.min(
                    1,
                    Math.max(0, bounds.getCenterY() - scroll.getViewportBounds().getHeight() / 2) / hidden));
        }
    }

    private static void setText(Label label, String text) {
        label.setText(text);
        Controls.setShown(label, !text.isEmpty());
    }

    @FXML
    void useAdaptive() {
        workbench.scenario().edit("", draft -> Edits.withMethod(draft, Method.BFP_ADAPTIVE.id()));
    }
}
