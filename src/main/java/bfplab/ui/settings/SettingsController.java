package bfplab.ui.settings;

import bfplab.io.SidePanel;
import bfplab.problem.InvalidInputException;
import bfplab.scenario.Edits;
import bfplab.scenario.Field;
import bfplab.scenario.Methods;
import bfplab.scenario.TypedMethods;
import bfplab.solver.Method;
import bfplab.ui.model.MenuWords;
import bfplab.ui.model.MethodModel;
import bfplab.ui.model.Workbench;
import bfplab.ui.support.Controls;
import bfplab.ui.support.Redraw;
import bfplab.ui.support.SliderOffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;

/** The settings pane. */
public final class SettingsController {
    private final Workbench workbench;
    private final SettingsViewModel model;
    private final List<Setting> settings = new ArrayList<>();
    private final IntegerProperty typingFaults = new SimpleIntegerProperty();
    private Optional<String> markedKey = Optional.empty();

    @FXML
    private VBox pane;

    @FXML
    private ScrollPane scroll;

    @FXML
    private VBox list;

    @FXML
    private VBox problem;

    @FXML
    private VBox method;

    @FXML
    private VBox more;

    @FXML
    private ToggleButton unfold;

    @FXML
    private Label constants;

    @FXML
    private Label strayFault;

    @FXML
    private Button useAdaptive;

    @FXML
    private SliderOffer offerSlider;

    @FXML
    private Hyperlink editLines;

    public SettingsController(Workbench workbench) {
        this.workbench = workbench;
        this.model = new SettingsViewModel(workbench);
    }

    @FXML
    void initialize() {

        Controls.fitContent(scroll);
        unfold.selectedProperty().bindBidirectional(workbench.view().moreSettings());
        workbench
                .runs()
                .fault()
                .subscribe(fault ->
                        unfold.setSelected(unfold.isSelected() || (fault.isPresent() && model.isFaultFolded())));
        // A cached viewport would be painted whole at each move of a slider.
        scroll.skinProperty().subscribe(skin -> scroll.getChildrenUnmodifiable().forEach(part -> part.setCache(false)));
        workbench.scenario().replacements().subscribe(count -> settings.forEach(Setting::forgetTyping));
        Redraw.of(
                pane,
                this::update,
                typingFaults,
                workbench.view().moreSettings(),
                workbench.scenario().draft(),
                workbench.scenario().replacements(),
                workbench.runs().fault(),
                workbench.runs().accepted(),
                workbench.view().sidePanel(),
                workbench.lesson().step());
    }

    /** Settings that no longer apply are hidden and the others stay in place, so that none loses the focus. */
    private List<Setting> arrange() {
        List<Setting> shown = new ArrayList<>();
        Map<VBox, Integer> ends = new HashMap<>();
        for (Field field : model.fields()) {
            VBox group = field.manner().isAdvanced() ? more : field.path().startsWith(Methods.KEY) ? method : problem;
            settings.stream()
                    .filter(known -> known.serves(field))
                    .findAny()
                    .or(() -> create(field))
                    .ifPresent(setting -> {
                        int end = ends.getOrDefault(group, 0);
                        if (group.getChildren().indexOf(setting) < end) {
                            end -= group.getChildren().remove(setting) ? 1 : 0;
                            group.getChildren().add(end, setting);
                        }
                        ends.put(group, group.getChildren().indexOf(setting) + 1);
                        shown.add(setting);
                    });
        }
        settings.forEach(setting -> setting.refresh(model, shown.contains(setting)));
        return shown;
    }

    private Optional<Setting> create(Field field) {
        Optional<Setting> created = Setting.of(field);
        created.ifPresent(setting -> {
            List<Setting> replaced = settings.stream()
                    .filter(old -> old.key.equals(setting.key) && old.getClass() == setting.getClass())
                    .toList();
            settings.removeAll(replaced);
            List.of(problem, method, more).forEach(group -> group.getChildren().removeAll(replaced));
            settings.add(setting);
            if (setting instanceof TypedSetting typed) {
                typed.ownFaultChanges().subscribe(fault -> typingFaults.set(typingFaults.get() + 1));
            }
        });
        return created;
    }

    private void update() {
        List<Setting> visible = arrange();
        boolean inLesson = workbench.lesson().step().get().isPresent();
        list.getChildren().stream()
                .filter(Labeled.class::isInstance)
                .forEach(heading -> Controls.setShown(heading, !inLesson));
        Optional<InvalidInputException> fault = workbench.runs().fault().get();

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
        boolean isInEditor = workbench.view().sidePanel().get() == SidePanel.METHOD
                && fault.filter(TypedMethods::isInLines).isPresent();
        offerSlider.show(workbench, isInEditor ? Optional.empty() : fault);
        boolean isTyped = TypedMethods.isChosen(model.draft());
        editLines.setText(isTyped ? "Edit its lines" : "Copy and edit its lines");
        Controls.setShown(
                editLines,
                isTyped
                        || (!inLesson
                                && fault.isEmpty()
                                && workbench
                                        .runs()
                                        .accepted()
                                        .get()
                                        .flatMap(TypedMethods::listing)
                                        .isPresent()));
        setText(
                strayFault,
                marked.isPresent() || isInEditor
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
        Node focus = pane.getScene().getFocusOwner();
        if (!(focus instanceof Slider || focus instanceof TextInputControl)) {
            Controls.scrollTo(scroll, setting);
        }
    }

    private static void setText(Label label, String text) {
        label.setText(MenuWords.of(text));
        Controls.setShown(label, !text.isEmpty());
    }

    @FXML
    void useAdaptive() {
        workbench.scenario().edit(Edits::withAdaptiveMethod);
    }

    @FXML
    void editLines() {
        new MethodModel(workbench).edit();
    }
}
