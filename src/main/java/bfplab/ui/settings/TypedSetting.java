package bfplab.ui.settings;

import static java.util.Objects.requireNonNull;

import bfplab.problem.InvalidInputException;
import bfplab.scenario.Document;
import bfplab.scenario.Field;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TextInputControl;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** A setting that takes effect as it is typed. Text that cannot be read stays in the field, with the reason under it. */
abstract sealed class TypedSetting extends Setting permits NumberSetting, TextSetting {
    /** “1e” is on the way to “1e-5”, so the complaint waits until the typing stops. */
    private static final Duration PATIENCE = Duration.millis(600);

    private final PauseTransition patience = new PauseTransition(PATIENCE);
    private final ObjectProperty<Optional<String>> unreadable = new SimpleObjectProperty<>(Optional.empty());
    private @Nullable TextInputControl input;
    private Optional<Object> shownValue = Optional.empty();
    private Document beforeTyping = Document.EMPTY;
    private boolean isStale = true;
    private boolean isUpdating;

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
    }

    final TextInputControl watch(TextInputControl box, SettingsViewModel model) {
        input = box;
        box.textProperty().addListener((property, old, text) -> {
            if (!isUpdating) {
                read(text, model);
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
            patience.stop();
            unreadable.set(Optional.empty());
            isUpdating = true;
            requireNonNull(input).setText(value.map(this::format).orElse(""));
            isUpdating = false;
        }
    }

    private void read(String text, SettingsViewModel model) {
        if (patience.getStatus() != Animation.Status.RUNNING) {
            beforeTyping = model.draft();
        }
        try {
            accept(text, model);
            shownValue = model.draft().get(key);
            unreadable.set(Optional.empty());
            patience.setOnFinished(null);
        } catch (InvalidInputException fault) {
            Document afterTyping = model.draft();
            patience.setOnFinished(event -> refuse(fault, afterTyping, model));
        }
        patience.playFromStart();
    }

    /** “1” was solved on the way to “1,000”. Now that the whole is refused, that part must not stand in for it. */
    private void refuse(InvalidInputException fault, Document afterTyping, SettingsViewModel model) {
        model.workbench().scenario().edit(key, draft -> draft.equals(afterTyping) ? beforeTyping : draft);
        shownValue = model.draft().get(key);
        unreadable.set(Optional.of(fault.reason()));
    }
}
