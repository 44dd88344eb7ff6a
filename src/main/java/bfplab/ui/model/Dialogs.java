package bfplab.ui.model;

import java.nio.file.Path;
import java.util.Optional;

/** The questions that the models put to the user. */
public interface Dialogs {
    enum Answer {
        SAVE,
        DISCARD,
        CANCEL
    }

    Optional<Path> chooseFileToOpen(String title, String... endings);

    /** The suggested name's ending is the kind of file. */
    Optional<Path> chooseFileToSave(String title, String suggestedName);

    Answer askAboutUnsavedWork();

    /** Makes the next chooser open in this file's folder. */
    default void startNear(Path file) {}
}
