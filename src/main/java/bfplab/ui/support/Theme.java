package bfplab.ui.support;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import bfplab.chart.PlotGrid;
import bfplab.ui.model.ViewOptions;
import javafx.application.Application;
import javafx.css.PseudoClass;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Dresses scenes in the light or the dark theme. */
public final class Theme {
    private static final PseudoClass PROJECTOR = PseudoClass.getPseudoClass("projector");
    private static final PseudoClass DARK = PseudoClass.getPseudoClass("dark");

    private Theme() {}

    /** Sets the theme of all windows, now and whenever it changes. */
    public static void follow(ViewOptions view) {
        view.dark()
                .subscribe(dark -> Application.setUserAgentStylesheet(
                        (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
    }

    public static Scene scene(Parent root, double width, double height) {
        Scene scene = new Scene(root, width, height);
        scene.getStylesheets().add(Fxml.resource("app.css").toExternalForm());
        return scene;
    }

    /** Keeps the main window's type size, contrast and background in step with the options. */
    public static void followInMainWindow(Scene scene, ViewOptions view) {
        Parent root = scene.getRoot();
        root.getStyleClass().add("main-window");
        view.look().subscribe(look -> scene.setFill(PlotGrid.background(look)));
        view.projector().subscribe(on -> root.pseudoClassStateChanged(PROJECTOR, on));
        view.dark().subscribe(on -> root.pseudoClassStateChanged(DARK, on));
    }

    /** Opens a pane in a window of its own, which Escape closes. */
    public static void openWindow(String title, Parent root, Window owner, double width, double height) {
        Stage stage = new Stage();
        stage.initOwner(owner);
        stage.initModality(Modality.WINDOW_MODAL);
        stage.setTitle(title);
        stage.setScene(scene(root, Math.min(width, owner.getWidth()), Math.min(height, owner.getHeight())));
        stage.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                stage.close();
            }
        });
        stage.show();
    }
}
