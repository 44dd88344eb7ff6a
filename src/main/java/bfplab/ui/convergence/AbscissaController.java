package bfplab.ui.convergence;

import bfplab.figure.Abscissa;
import bfplab.ui.model.AppModel;
import bfplab.ui.model.ViewOptions;
import bfplab.ui.support.Controls;
import java.util.List;
import javafx.fxml.FXML;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;

/** The choice of horizontal axis, which the convergence and the compare pages share. */
public final class AbscissaController {
    private final ViewOptions view;

    @FXML
    private ComboBox<Abscissa> abscissa;

    @FXML
    private CheckBox logarithmic;

    public AbscissaController(AppModel app) {
        this.view = app.view();
    }

    @FXML
    void initialize() {
        Controls.fill(abscissa, List.of(Abscissa.values()), Abscissa::label);
        abscissa.valueProperty().bindBidirectional(view.abscissa());
        logarithmic.selectedProperty().bindBidirectional(view.logAbscissa());
    }
}
