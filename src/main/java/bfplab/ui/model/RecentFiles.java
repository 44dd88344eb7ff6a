package bfplab.ui.model;

import bfplab.io.Preferences;
import java.nio.file.Path;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The files that were last opened or saved, the newest first. File choosers open beside that one. */
final class RecentFiles {
    private static final int MOST = 8;

    private final Dialogs dialogs;
    private final ObservableList<Path> paths = FXCollections.observableArrayList();

    RecentFiles(Dialogs dialogs) {
        this.dialogs = dialogs;
    }

    ObservableList<Path> list() {
        return paths;
    }

    void restore(Preferences preferences) {
        paths.setAll(preferences.recent());
        paths.stream().findFirst().ifPresent(dialogs::startNear);
        preferences.file().filter(path -> !paths.contains(path)).ifPresent(this::add);
    }

    void add(Path path) {
        dialogs.startNear(path);
        paths.setAll(Stream.concat(Stream.of(path.toAbsolutePath()), paths.stream())
                .distinct()
                .limit(MOST)
                .toList());
    }
}
