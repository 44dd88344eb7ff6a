package bfplab.ui.model;

import bfplab.experiment.Experiment;
import bfplab.experiment.study.Study;
import bfplab.io.Examples;
import bfplab.io.Preferences;
import bfplab.io.ScenarioFiles;
import bfplab.parameter.Form;
import bfplab.problem.InvalidInputException;
import bfplab.scenario.Document;
import bfplab.scenario.Field;
import bfplab.scenario.Fields;
import bfplab.scenario.Section;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.Observable;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.ObservableList;

/** Opening and saving, and the guard against losing unsaved work. */
public final class FilesModel {
    private static final Set<Form> OWN_DATA = Set.of(Form.TABLE, Form.MATRIX, Form.LINES, Form.PROGRAM, Form.PLAYERS);

    private final Workbench workbench;
    private final Jobs jobs;
    private final ObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Experiment>> saved = new SimpleObjectProperty<>(Optional.empty());

    private final RecentFiles recent;

    FilesModel(Workbench workbench) {
        this.workbench = workbench;
        recent = new RecentFiles(workbench.dialogs());
        jobs = new Jobs("files", workbench.notices()::report);
    }

    public ReadOnlyObjectProperty<Optional<Path>> file() {
        return file;
    }

    /** Changes whenever the work is saved or replaced. */
    public Observable savedState() {
        return saved;
    }

    public ObservableList<Path> recent() {
        return recent.list();
    }

    /** The queue for all reading and writing, so that files are touched in the order asked. */
    public Jobs jobs() {
        return jobs;
    }

    /** A sweep is a way of looking at the settings, and alone makes nothing unsaved. */
    public boolean isUnsaved() {
        Experiment now = workbench.experiment();
        return saved.get()
                .filter(last ->
                        last.scenario().equals(now.scenario()) && last.pinned().equals(now.pinned()))
                .isEmpty();
    }

    public void chooseAndOpen() {
        workbench
                .dialogs()
                .chooseFileToOpen("Open a scenario or an exported figure", ScenarioFiles.endings())
                .ifPresent(this::open);
    }

    /** Asks for a file, and reads it in the background. */
    public <T> void chooseAndRead(String title, Function<Path, T> reader, Consumer<T> then) {
        workbench.dialogs().chooseFileToOpen(title, "json").ifPresent(path -> jobs.add(() -> reader.apply(path), then));
    }

    /** Asks for a file, and writes it in the background. */
    public void chooseAndWrite(String title, String suggestedName, Consumer<Path> writer) {
        workbench.dialogs().chooseFileToSave(title, suggestedName).ifPresent(path -> {
            workbench.notices().inform("Writing " + path + "…");
            jobs.run(() -> writer.accept(path), () -> workbench.notices().inform("Saved " + path + "."));
        });
    }

    /** A file that is wrong changes nothing. */
    public void open(Path path) {
        jobs.add(
                () -> {
                    Experiment experiment = ScenarioFiles.read(path);
                    return Openable.methodAlone(experiment).isPresent() ? experiment : Openable.check(experiment);
                },
                experiment -> Openable.methodAlone(experiment)
                        .ifPresentOrElse(new MethodModel(workbench)::use, () -> show(experiment, path)));
    }

    private void show(Experiment experiment, Path source) {
        if (Study.isIn(experiment.scenario())) {
            workbench.showStudy(experiment);
            recent.add(source);
            return;
        }
        afterSaving(isUnsaved(), () -> {
            workbench.lesson().close();
            replaceWith(experiment, Optional.of(source.toAbsolutePath()).filter(Openable::isScenarioFile));
            recent.add(source);
        });
    }

    /** A table of firms goes into the market; anything else is opened. */
    public void openDropped(Path path) {
        if (path.toString().matches("(?is).*\\.(csv|tsv|txt|xlsx?|ods)")) {
            workbench.firms().importFile(path);
        } else {
            open(path);
        }
    }

    public void openExample(String name) {
        afterSavingOwnData(() -> {
            workbench.lesson().close();
            Document example = Examples.get(name);
            replaceWith(Experiment.of(example), Optional.empty());
            workbench
                    .notices()
                    .inform(example.text("description")
                            + (example.has("source") ? " Source: " + example.text("source") + "." : ""));
        });
    }

    public void save() {
        saveThen(file.get(), () -> {});
    }

    public void saveAs() {
        saveThen(Optional.empty(), () -> {});
    }

    /** Asks about unsaved work, keeps the state for the next start, and then lets the window go. */
    public void close(Runnable then) {
        afterSaving(isUnsaved() && (workbench.lesson().lesson().get().isEmpty() || hasOwnData()), () -> {
            // Changes that the user chose not to save must not come back.
            Optional<Experiment> last = saved.get()
                    .filter(kept -> kept.scenario().has("problem"))
                    .map(kept -> new Experiment(kept.scenario(), kept.pinned(), List.of(), kept.view()));
            ViewOptions view = workbench.view();
            Preferences preferences = new Preferences(
                    last,
                    file.get().filter(any -> last.isPresent()),
                    false,
                    List.copyOf(recent.list()),
                    view.dark().get(),
                    view.window().get().with("page", Section.nameOf(view.page().get())));
            workbench.cancelAll();
            jobs.run(() -> keep(preferences), then);
        });
    }

    void restore(Preferences preferences) {
        recent.restore(preferences);
        file.set(preferences.file());
        preferences.file().ifPresent(own -> workbench.scenario().keepMethod());
        saved.set(preferences.unsaved() ? Optional.empty() : Optional.of(workbench.experiment()));
    }

    void replaceWith(Experiment experiment, Optional<Path> source) {
        workbench.notices().dismiss();
        workbench.load(experiment);
        file.set(source);
        source.ifPresent(own -> workbench.scenario().keepMethod());
        saved.set(Optional.of(workbench.experiment()));
    }

    /** Moving from example to example is exploring, which no dialog interrupts and Undo reverses. Own data are guarded. */
    void afterSavingOwnData(Runnable action) {
        afterSaving(isUnsaved() && hasOwnData(), action);
    }

    private boolean hasOwnData() {
        Document draft = workbench.scenario().draft().get();
        Document before = saved.get().map(Experiment::scenario).orElse(Document.EMPTY);
        return file.get().isPresent()
                || Fields.of(draft).stream()
                        .filter(field -> OWN_DATA.contains(field.form()))
                        .map(Field::path)
                        .anyMatch(path -> draft.get(path).orElse("") instanceof List
                                && !draft.get(path).equals(before.get(path)));
    }

    private void afterSaving(boolean mustAsk, Runnable action) {
        switch (mustAsk ? workbench.dialogs().askAboutUnsavedWork() : Dialogs.Answer.DISCARD) {
            case SAVE -> saveThen(file.get(), action);
            case DISCARD -> action.run();
            case CANCEL -> {}
        }
    }

    private void saveThen(Optional<Path> known, Runnable then) {
        Experiment experiment = workbench.experiment();
        known.or(() -> workbench.dialogs().chooseFileToSave("Save the scenario", "scenario.json"))
                .map(Path::toAbsolutePath)
                .ifPresent(written ->
                        jobs.run(() -> ScenarioFiles.write(written, Openable.checkSavable(experiment)), () -> {
                            file.set(Optional.of(written));
                            saved.set(Optional.of(experiment));
                            recent.add(written);
                            workbench.notices().inform("Saved " + written + ".");
                            then.run();
                        }));
    }

    /** A home folder that cannot be written must not keep the window from closing. */
    private static void keep(Preferences preferences) {
        try {
            preferences.write(Preferences.location());
        } catch (InvalidInputException fault) {
            System.err.println(fault.getMessage());
        }
    }
}
