package bfplab.ui.support;

import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.util.Duration;

/** Fades a view that has waited too long for its new content, so that the old does not pass for it. */
public final class Staleness {
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    private final Node view;
    private final PauseTransition patience = new PauseTransition(Duration.millis(350));

    public Staleness(Node view) {
        this.view = view;
        view.getStyleClass().add("may-be-stale");
        patience.setOnFinished(event -> view.pseudoClassStateChanged(STALE, true));
    }

    public void set(boolean isStale) {
        if (!isStale) {
            patience.stop();
            view.pseudoClassStateChanged(STALE, false);
        } else if (!view.getPseudoClassStates().contains(STALE)) {
            patience.play();
        }
    }
}
