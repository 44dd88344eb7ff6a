package bfplab.ui.shell;

import bfplab.ui.model.AppModel;
import bfplab.ui.model.Playback;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Slider;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** The keys that drive the cursor. A control keeps those that it needs, if the user means to be in it. */
record Keys(AppModel app) {
    void install(Scene scene) {
        // A slider jumps to its ends when these keys are let go, and not when they are pressed.
        scene.addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (scene.getFocusOwner() instanceof Slider
                    && (event.getCode() == KeyCode.HOME || event.getCode() == KeyCode.END)) {
                event.consume();
            }
        });
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (!event.isShortcutDown()
                    && !event.isAltDown()
                    && !isKeptBy(scene.getFocusOwner(), event.getCode())
                    && act(event)) {
                event.consume();
            }
        });
    }

    private boolean act(KeyEvent event) {
        Playback playback = app.playback();
        switch (event.getCode()) {
            case SPACE -> app.playOrPause();
            case RIGHT, LEFT -> playback.stepInner(event.getCode() == KeyCode.RIGHT);
            case DOWN, UP -> playback.stepOuter(event.getCode() == KeyCode.DOWN);
            case PAGE_DOWN, PAGE_UP -> {
                if (app.lesson().step().get().isPresent() && !event.isShiftDown()) {
                    app.lesson().click(event.getCode() == KeyCode.PAGE_DOWN);
                } else if (event.isShiftDown()) {
                    playback.stepOuter(event.getCode() == KeyCode.PAGE_DOWN);
                } else {
                    playback.stepInner(event.getCode() == KeyCode.PAGE_DOWN);
                }
            }
            case HOME -> playback.seek(0);
            case END -> playback.seek(playback.length());
            default -> {
                return false;
            }
        }
        return true;
    }

    /** A clicker's two keys work wherever the focus is, since a presenter cannot reach the mouse. */
    private boolean isKeptBy(@Nullable Node focus, KeyCode key) {
        if (focus == null) {
            return false;
        }
        if (key == KeyCode.PAGE_DOWN || key == KeyCode.PAGE_UP) {
            return focus instanceof TableView && app.lesson().step().get().isEmpty();
        }
        boolean isSetting = focus instanceof Slider && !"timeline".equals(focus.getId());
        return focus instanceof TextInputControl
                || focus.getAccessibleRole() == AccessibleRole.TEXT_AREA
                || focus instanceof TableView
                || (focus instanceof ComboBox && key == KeyCode.SPACE)
                || (isSetting && focus.isFocusVisible() && (key == KeyCode.LEFT || key == KeyCode.RIGHT))
                || (focus.isFocusVisible() && focus instanceof Control && !(focus instanceof Slider));
    }
}
