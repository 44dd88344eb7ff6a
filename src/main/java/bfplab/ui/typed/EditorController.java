package bfplab.ui.typed;

import bfplab.io.SidePanel;
import bfplab.problem.InvalidInputException;
import bfplab.scenario.TypedMethods;
import bfplab.solver.typed.Typed;
import bfplab.ui.model.MethodModel;
import bfplab.ui.model.Workbench;
import bfplab.ui.support.Controls;
import bfplab.ui.support.Redraw;
import bfplab.ui.support.SliderOffer;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The panel in which a method is typed. Its name and its sliders are in the settings pane. */
public final class EditorController {
    private final Workbench workbench;

    @FXML
    private VBox pane;

    @FXML
    private CodeBox init;

    @FXML
    private CodeBox steps;

    @FXML
    private Label complaint;

    @FXML
    private SliderOffer offer;

    public EditorController(Workbench workbench) {
        this.workbench = workbench;
    }

    @FXML
    void initialize() {
        init.edit(Typed.INIT, workbench.scenario());
        steps.edit(Typed.STEPS, workbench.scenario());
        Redraw.of(
                pane,
                this::update,
                workbench.scenario().draft(),
                workbench.runs().fault());
        workbench.scenario().draft().addListener((property, old, draft) -> {
            if (!TypedMethods.isChosen(draft) && workbench.view().sidePanel().get() == SidePanel.METHOD) {
                close();
            }
        });
    }

    private void update() {
        Optional<InvalidInputException> fault = workbench.runs().fault().get().filter(TypedMethods::isInLines);
        Stream.of(init, steps)
                .forEach(box -> box.show(workbench.scenario().draft().get(), fault));
        complaint.setText(fault.map(InvalidInputException::reason).orElse(""));
        Controls.setShown(complaint, fault.isPresent());
        offer.show(workbench, fault);
    }

    @FXML
    void open() {
        new MethodModel(workbench).chooseAndOpen();
    }

    @FXML
    void save() {
        new MethodModel(workbench).chooseAndSave();
    }

    @FXML
    void close() {
        workbench.view().sidePanel().set(SidePanel.NONE);
    }
}
