package bfplab.ui.support;

import java.util.List;
import java.util.function.Supplier;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

/**
 * Keeps the user's input from a dialog's owner. JavaFX's own modality also forbids resizing the owner, and some window
 * managers then take it out of its maximised or full-screen state.
 */
public final class InputBlock {
    /** Keys and buttons that were down when the dialog opened must still be let go. */
    private static final List<EventType<? extends Event>> BLOCKED = List.of(
            MouseEvent.MOUSE_PRESSED,
            MouseEvent.MOUSE_DRAGGED,
            MouseEvent.MOUSE_CLICKED,
            ScrollEvent.ANY,
            DragEvent.ANY,
            KeyEvent.KEY_PRESSED,
            KeyEvent.KEY_TYPED,
            WindowEvent.WINDOW_CLOSE_REQUEST);

    private final Window owner;
    private final EventHandler<Event> filter;

    private InputBlock(Window owner, Runnable onPress) {
        this.owner = owner;
        filter = event -> {
            event.consume();
            if (event.getEventType() == MouseEvent.MOUSE_PRESSED || event.getEventType() == KeyEvent.KEY_PRESSED) {
                onPress.run();
            }
        };
    }

    static void whileShowing(Window dialog, Window owner) {
        InputBlock block = new InputBlock(owner, dialog::requestFocus);
        dialog.showingProperty().subscribe((old, isShowing) -> block.set(isShowing));
    }

    /** For a dialog of the system's own, which returns when it is closed. */
    public static <T> T during(Window owner, Supplier<T> dialog) {
        InputBlock block = new InputBlock(owner, () -> {});
        block.set(true);
        try {
            return dialog.get();
        } finally {
            block.set(false);
        }
    }

    private void set(boolean isBlocked) {
        BLOCKED.forEach(type -> {
            if (isBlocked) {
                owner.addEventFilter(type, filter);
            } else {
                owner.removeEventFilter(type, filter);
            }
        });
    }
}
