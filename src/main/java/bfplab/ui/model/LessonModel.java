package bfplab.ui.model;

import bfplab.io.Lesson;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The lesson under way, if any. */
public final class LessonModel {
    private final Workbench workbench;
    private final ObjectProperty<Optional<Lesson>> lesson = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Lesson.Step>> step = new SimpleObjectProperty<>(Optional.empty());
    private int index;

    LessonModel(Workbench workbench) {
        this.workbench = workbench;
    }

    public ReadOnlyObjectProperty<Optional<Lesson>> lesson() {
        return lesson;
    }

    public ReadOnlyObjectProperty<Optional<Lesson.Step>> step() {
        return step;
    }

    public int index() {
        return index;
    }

    public void openBuiltIn(String name) {
        workbench.files().jobs().add(() -> Lesson.builtIn(name), this::begin);
    }

    public void chooseAndOpen() {
        workbench
                .dialogs()
                .chooseFileToOpen("Open a lesson", "json")
                .ifPresent(path -> workbench.files().jobs().add(() -> Lesson.read(path), this::begin));
    }

    /** Goes back or on by some steps; past the last one, the lesson ends. */
    public void move(int steps) {
        lesson.get().ifPresent(open -> {
            if (index + steps >= open.steps().size()) {
                close();
            } else if (index + steps >= 0) {
                show(open, index + steps);
            }
        });
    }

    /** The scenario stays, with all its settings in view again. */
    public void close() {
        lesson.set(Optional.empty());
        step.set(Optional.empty());
    }

    private void begin(Lesson chosen) {
        workbench.files().afterSavingOwnData(() -> {
            lesson.set(Optional.of(chosen));
            show(chosen, 0);
        });
    }

    private void show(Lesson open, int number) {
        index = number;
        Lesson.Step shown = open.steps().get(number);
        workbench.files().replaceWith(shown.experiment(), Optional.empty());
        workbench.view().page().set(ViewOptions.Page.valueOf(shown.page().toUpperCase(Locale.ROOT)));
        workbench.view().sidePanel().set(shown.explains() ? ViewOptions.SidePanel.STEP : ViewOptions.SidePanel.NONE);
        step.set(Optional.of(shown));
    }
}
