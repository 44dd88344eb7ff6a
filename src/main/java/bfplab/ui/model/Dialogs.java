package bfplab.ui.model;

import bfplab.io.table.FirmSheet;
import bfplab.io.table.FirmTable;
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

    /** Asks which of a table's columns fill which of a firm's fields. */
    default Optional<FirmTable> chooseColumns(FirmSheet sheet, Workbench workbench) {
        return Optional.empty();
    }

    /** Asks for one line of text. */
    default Optional<String> askForText(String title, String question, String suggestion) {
        return Optional.empty();
    }

    /** Makes the next chooser open in this file's folder. */
    default void startNear(Path file) {}
}
