package bfplab.ui.settings;

import static java.util.Objects.requireNonNull;

import bfplab.problem.InvalidInputException;
import bfplab.scenario.Field;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.event.EventHandler;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/**
 * A setting that is typed. Half-typed text is no value: it takes effect on Enter, or when the user turns to something else.
 * Text that cannot be read stays in the field, with the reason under it.
 */
abstract sealed class TypedSetting extends Setting permits NumberSetting, TextSetting {
    private static final PseudoClass PENDING = PseudoClass.getPseudoClass("pending");
    private static final Set<KeyCode> EDITING =
            EnumSet.of(KeyCode.A, KeyCode.C, KeyCode.V, KeyCode.X, KeyCode.Z, KeyCode.Y);

    private final ObjectProperty<Optional<String>> unreadable = new SimpleObjectProperty<>(Optional.empty());
    private @Nullable TextInputControl input;
    private Optional<Object> shownValue = Optional.empty();
    private boolean isStale = true;
    private boolean isPending;

    TypedSetting(Field field) {
        super(field);
    }

    /** Puts the typed text into the draft, or throws why not. */
    abstract void accept(String text, SettingsViewModel model);

    abstract String format(Object value);

    final ObservableValue<Optional<String>> ownFaultChanges() {
        return unreadable;
    }

    @Override
    final Optional<String> ownFault() {
        return unreadable.get();
    }

    @Override
    final void forgetTyping() {
        isStale = true;
        isPending = false;
    }

    final TextInputControl watch(TextInputControl box, SettingsViewModel model) {
        input = box;
        box.textProperty().addListener((property, old, text) -> setPending(true));
        box.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && (isPending || ownFault().isPresent())) {
                forgetTyping();
                show(model);
                event.consume();
            } else if (event.getCode() == KeyCode.Z
                    && event.isShortcutDown()
                    && !isPending
                    && ownFault().isEmpty()) {
                model.app().scenario().undo();
                event.consume();
            } else if (event.getCode() == KeyCode.ENTER
                    || event.getCode().isFunctionKey()
                    || (event.isShortcutDown()
                            && event.getCode().isLetterKey()
                            && !EDITING.contains(event.getCode()))) {
                commit(model);
            }
        });
        // A click on a menu or a chart's margin takes no focus.
        EventHandler<MouseEvent> clickElsewhere = event -> {
            if (!box.isHover()) {
                commit(model);
            }
        };
        box.focusedProperty().subscribe((old, isFocused) -> {
            if (isFocused) {
                box.getScene().addEventFilter(MouseEvent.MOUSE_PRESSED, clickElsewhere);
            } else {
                Optional.ofNullable(box.getScene())
                        .ifPresent(scene -> scene.removeEventFilter(MouseEvent.MOUSE_PRESSED, clickElsewhere));
                commit(model);
            }
        });
        return box;
    }

    @Override
    void show(SettingsViewModel model) {
        Optional<Object> value = model.draft().get(key);
        if (isStale || !value.equals(shownValue)) {
            isStale = false;
            shownValue = value;
            unreadable.set(Optional.empty());
            requireNonNull(input).setText(value.map(this::format).orElse(""));
            setPending(false);
        }
    }

    final void commit(SettingsViewModel model) {
        if (isPending) {
            setPending(false);
            try {
                accept(requireNonNull(input).getText(), model);
                shownValue = model.draft().get(key);
                unreadable.set(Optional.empty());
            } catch (InvalidInputException fault) {
                unreadable.set(Optional.of(fault.reason()));
            }
        }
    }

    private void setPending(boolean pending) {
        isPending = pending;
        requireNonNull(input).pseudoClassStateChanged(PENDING, pending);
    }
}
