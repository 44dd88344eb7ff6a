package bfplab.ui.model;

import bfplab.experiment.Comparison;
import bfplab.experiment.trace.Run;
import bfplab.figure.Abscissa;
import bfplab.io.WindowPage;
import bfplab.solver.Status;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;

/** Gives the runs on screen their warm times, whenever times are shown and nothing else is being solved. */
final class Timings {
    private final AppModel app;
    private final Jobs jobs;
    private final IntegerProperty revision = new SimpleIntegerProperty();

    Timings(AppModel app) {
        this.app = app;
        jobs = new Jobs("timing", app.notices()::report);
        ViewOptions view = app.view();
        RunModel runs = app.runs();
        Stream.<ObservableValue<?>>of(
                        runs.state(),
                        runs.shown(),
                        app.pins().revision(),
                        view.page(),
                        view.abscissa(),
                        view.manyProblems())
                .forEach(source -> source.addListener((property, old, value) -> update()));
        app.pins().list().subscribe(this::update);
    }

    /** Changes when a run has been timed. */
    ObservableValue<Number> revision() {
        return revision;
    }

    void cancel() {
        jobs.cancel();
    }

    private void update() {
        ViewOptions view = app.view();
        WindowPage page = view.page().get();
        boolean isShown = page == WindowPage.COMPARE
                ? !view.manyProblems().get()
                : page == WindowPage.CONVERGENCE && view.abscissa().get() == Abscissa.TIME;
        List<Run> runs = app.comparison().map(Comparison::runs).orElse(List.of());

        if (!isShown
                || !app.runs().state().get().isSettled()
                || runs.stream().anyMatch(run -> run.result().isEmpty())) {
            jobs.cancel();
        } else if (!jobs.busy().get()) {
            runs.stream()
                    .filter(run -> !run.isTimed() && run.result().orElseThrow().status() != Status.CANCELLED)
                    .findFirst()
                    .ifPresent(run -> jobs.run(() -> run.measureTime(Thread.currentThread()::isInterrupted), () -> {
                        revision.set(revision.get() + 1);
                        if (run.isTimed()) {
                            Platform.runLater(this::update);
                        }
                    }));
        }
    }
}
