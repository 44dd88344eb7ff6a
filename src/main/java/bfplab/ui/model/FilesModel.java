package bfplab.ui.model;

import bfplab.experiment.Experiment;
import bfplab.experiment.study.Study;
import bfplab.experiment.study.StudyResults;
import bfplab.io.Examples;
import bfplab.io.MethodFiles;
import bfplab.io.Preferences;
import bfplab.io.ScenarioFiles;
import bfplab.io.figure.FigureType;
import bfplab.parameter.Form;
import bfplab.plot.FigureChoice;
import bfplab.problem.InvalidInputException;
import bfplab.scenario.Document;
import bfplab.scenario.Field;
import bfplab.scenario.Fields;
import bfplab.scenario.Scenario;
import bfplab.scenario.Section;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Opening and saving, and the guard against losing unsaved work. */
public final class FilesModel {
    private static final int MOST_RECENT = 8;
    private static final Set<Form> OWN_DATA = Set.of(Form.TABLE, Form.MATRIX, Form.LINES, Form.PROGRAM, Form.PLAYERS);

    private final Workbench workbench;
    private final Jobs jobs;
    private final ObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Experiment>> saved = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableList<Path> recent = FXCollections.observableArrayList();

    FilesModel(Workbench workbench) {
        this.workbench = workbench;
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
        return recent;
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
                .chooseFileToOpen("Open a scenario or an exported figure", "json", "png", "pdf", "svg")
                .ifPresent(this::open);
    }

    /** A file that is wrong changes nothing. */
    public void open(Path path) {
        jobs.add(
                () -> {
                    Experiment experiment = ScenarioFiles.read(path);
                    return methodAlone(experiment).isPresent() ? experiment : checkOpenable(experiment);
                },
                experiment -> {
                    if (Study.isIn(experiment.scenario())) {
                        workbench.showStudy(experiment);
                        addRecent(path);
                    } else {
                        methodAlone(experiment)
                                .ifPresentOrElse(
                                        new MethodModel(workbench)::use,
                                        () -> afterSaving(isUnsaved(), () -> {
                                            workbench.lesson().close();
                                            replaceWith(
                                                    experiment,
                                                    Optional.of(path.toAbsolutePath())
                                                            .filter(FilesModel::isScenarioFile));
                                            addRecent(path);
                                        }));
                    }
                });
    }

    /** A file that holds a method and no problem is tried on the problem in the window. */
    private static Optional<Document> methodAlone(Experiment file) {
        return file.scenario().has("problem") ? Optional.empty() : MethodFiles.methodIn(file.scenario());
    }

    /** A table of firms goes into the market; anything else is opened. */
    public void openDropped(Path path) {
        if (path.toString().matches("(?is).*\\.(csv|tsv|txt|xlsx?|ods)")) {
            new FirmsModel(workbench).importFile(path);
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
                    List.copyOf(recent),
                    view.dark().get(),
                    view.window().get().with("page", Section.nameOf(view.page().get())));
            workbench.cancelAll();
            jobs.add(() -> keep(preferences), kept -> then.run());
        });
    }

    /** Throws unless the experiment can be shown. A solver that refuses it can be mended in the window, and passes. */
    static Experiment checkOpenable(Experiment experiment) {
        FigureChoice.of(experiment.view());
        if (Study.isIn(experiment.scenario())) {
            StudyResults.read(experiment.scenario());
            return experiment;
        }
        experiment.pinned().forEach(pinned -> Section.under("pinned", () -> Scenario.of(pinned)));
        Scenario.checkAllButSuitability(experiment.scenario());
        return experiment;
    }

    /** A figure can be opened, but Save must not write over it. */
    static boolean isScenarioFile(Path path) {
        return FigureType.of(path).isEmpty();
    }

    void restore(Preferences preferences) {
        recent.setAll(preferences.recent());
        recent.stream().findFirst().ifPresent(workbench.dialogs()::startNear);
        file.set(preferences.file());
        preferences.file().filter(path -> !recent.contains(path)).ifPresent(this::addRecent);
        saved.set(preferences.unsaved() ? Optional.empty() : Optional.of(workbench.experiment()));
    }

    void replaceWith(Experiment experiment, Optional<Path> source) {
        workbench.notices().dismiss();
        workbench.load(experiment);
        file.set(source);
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
                .ifPresent(path -> jobs.add(
                        () -> {
                            ScenarioFiles.write(path, checkSavable(experiment));
                            return path.toAbsolutePath();
                        },
                        written -> {
                            file.set(Optional.of(written));
                            saved.set(Optional.of(experiment));
                            addRecent(written);
                            workbench.notices().inform("Saved " + written + ".");
                            then.run();
                        }));
    }

    private static Experiment checkSavable(Experiment experiment) {
        try {
            return checkOpenable(experiment);
        } catch (InvalidInputException fault) {
            throw new InvalidInputException("", "Not saved, since a setting is not valid. " + fault.reason(), fault);
        }
    }

    private void addRecent(Path path) {
        workbench.dialogs().startNear(path);
        recent.setAll(Stream.concat(Stream.of(path.toAbsolutePath()), recent.stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
    }

    /** A home folder that cannot be written must not keep the window from closing. */
    private static boolean keep(Preferences preferences) {
        try {
            preferences.write(Preferences.location());
            return true;
        } catch (InvalidInputException fault) {
            System.err.println(fault.getMessage());
            return false;
        }
    }
}
