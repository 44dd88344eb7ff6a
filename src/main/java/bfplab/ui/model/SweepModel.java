package bfplab.ui.model;

import bfplab.experiment.SweepAxis;
import bfplab.experiment.sweep.Sweep;
import bfplab.figure.sweep.SweepPlots;
import bfplab.scenario.Document;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Duration;

/** The latest sweep. It works on a copy of the settings, and never changes the user's own. */
public final class SweepModel {
    /** A heat map need not be redrawn as often as a frame comes, and the cores are better spent on its runs. */
    private static final Duration REFRESH = Duration.millis(100);

    private final Jobs jobs;
    private final ObjectProperty<Optional<Sweep>> sweep = new SimpleObjectProperty<>(Optional.empty());
    private final IntegerProperty revision = new SimpleIntegerProperty();
    private final Timeline refresh = new Timeline(new KeyFrame(REFRESH, event -> revision.set(revision.get() + 1)));
    private AtomicBoolean cancelled = new AtomicBoolean();

    SweepModel(Notices notices) {
        jobs = new Jobs("sweep", notices::report);
        refresh.setCycleCount(Animation.INDEFINITE);
        jobs.busy().addListener((property, old, busy) -> {
            if (busy) {
                refresh.play();
            } else {
                refresh.stop();
            }
            revision.set(revision.get() + 1);
        });
    }

    public ReadOnlyObjectProperty<Optional<Sweep>> sweep() {
        return sweep;
    }

    public ReadOnlyIntegerProperty revision() {
        return revision;
    }

    public ReadOnlyBooleanProperty busy() {
        return jobs.busy();
    }

    /** A sweep that is refused leaves the last one on screen. */
    public void start(Document scenario, List<SweepAxis> axes) {
        cancel();
        AtomicBoolean flag = new AtomicBoolean();
        cancelled = flag;
        jobs.add(
                () -> {
                    Sweep created = new Sweep(scenario, axes);
                    SweepPlots.checkDrawable(created);
                    return created;
                },
                created -> {
                    sweep.set(Optional.of(created));
                    jobs.add(
                            () -> {
                                created.execute(flag::get);
                                return created;
                            },
                            finished -> {});
                });
    }

    public void cancel() {
        cancelled.set(true);
        jobs.cancel();
    }

    void clear() {
        cancel();
        sweep.set(Optional.empty());
    }
}
