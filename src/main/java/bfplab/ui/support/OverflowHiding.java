package bfplab.ui.support;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.Observable;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** Lets a row drop its least needed controls when they no longer fit, where it would otherwise cut them all short. */
public final class OverflowHiding {
    private OverflowHiding() {}

    /** Each step is told whether to free its space. They do so in order, until the row fits. */
    public static void install(HBox row, List<Consumer<Boolean>> steps, Observable appearance) {
        row.getChildren().stream()
                .filter(Labeled.class::isInstance)
                .forEach(control -> ((Labeled) control).setMinWidth(Region.USE_PREF_SIZE));
        row.setMinWidth(0);
        Runnable fit = () -> Platform.runLater(() -> {
            steps.forEach(step -> step.accept(false));
            row.applyCss();
            for (int i = 0; i < steps.size() && row.prefWidth(-1) > row.getWidth(); i++) {
                steps.get(i).accept(true);
                row.applyCss();
            }
        });
        row.widthProperty().subscribe(fit);
        Redraw.of(row, () -> Platform.runLater(fit), appearance);
    }

    public static Consumer<Boolean> hiding(Node... nodes) {
        return givesWay -> Stream.of(nodes).forEach(node -> Controls.setShown(node, !givesWay));
    }
}
