package bfplab.ui.model;

import bfplab.experiment.trace.Replay;
import bfplab.plot.FigureChoice;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleLongProperty;

/** The one cursor that every view follows. Its position counts inner steps. */
public final class Playback {
    /** Speeds from here up show each step as soon as it is computed. */
    public static final double INSTANT = 10_000;

    private final RunModel runs;
    private final Jobs moves;
    private final LongProperty position = new SimpleLongProperty();
    private final DoubleProperty speed = new SimpleDoubleProperty(INSTANT);
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final AnimationTimer frames = new AnimationTimer() {
        @Override
        public void handle(long now) {
            advanceTo(now);
        }
    };
    private long lastFrame;
    private double owed;
    /** Where the next run is to be shown; the end means that it plays. */
    private long wanted = FigureChoice.END;

    Playback(RunModel runs, Notices notices) {
        this.runs = runs;
        this.moves = new Jobs("stepping", notices::report);
        runs.shown().addListener((property, old, run) -> begin());
        runs.revision().addListener((property, old, revision) -> follow());
        speed.addListener((property, old, value) -> follow());
        playing.addListener((property, old, isPlaying) -> {
            lastFrame = 0;
            owed = 0;
            if (isPlaying) {
                frames.start();
            } else {
                frames.stop();
            }
        });
    }

    public ReadOnlyLongProperty position() {
        return position;
    }

    /** Inner steps a second. */
    public DoubleProperty speed() {
        return speed;
    }

    public ReadOnlyBooleanProperty playing() {
        return playing;
    }

    public long length() {
        return runs.shown().get().map(run -> run.trace().length()).orElse(0L);
    }

    /** The position, or {@link FigureChoice#END} if it is at the end. */
    public long positionOrEnd() {
        return position.get() >= length() ? FigureChoice.END : position.get();
    }

    /** Pauses the cursor and the solver, or lets both go on. At the end of a run it solves afresh. */
    public void playOrPause() {
        if (playing.get()) {
            playing.set(false);
            runs.setPaused(true);
        } else if (position.get() >= length() && !runs.solving().get()) {
            runs.solve();
        } else {
            runs.setPaused(false);
            playing.set(true);
            follow();
        }
    }

    public void seek(long target) {
        moves.cancel();
        halt();
        position.set(Math.max(0, Math.min(target, length())));
        if (target > length()) {
            runs.setPaused(false);
        }
    }

    public void stepInner(boolean forward) {
        seek(position.get() + (forward ? 1 : -1));
    }

    /** In a thinned trace the boundary is found by solving again, so this goes through the background. */
    public void stepOuter(boolean forward) {
        runs.shown().get().ifPresent(run -> {
            long from = position.get();
            if (run.trace().isThinned()) {
                halt();
                moves.instead(() -> Replay.outerBoundary(run, from, forward), position::set);
            } else {
                seek(Replay.outerBoundary(run, from, forward));
            }
        });
    }

    void halt() {
        playing.set(false);
        wanted = FigureChoice.END;
    }

    void showNextRunAt(long target) {
        wanted = target;
        if (runs.isSettled() && runs.shown().get().isPresent()) {
            position.set(Math.min(target, length()));
            runs.solve();
        }
    }

    private void begin() {
        moves.cancel();
        position.set(isInstant() ? Math.min(wanted, length()) : 0);
        playing.set(true);
        follow();
    }

    private void follow() {
        if (!playing.get() || runs.isBehind()) {
            return;
        }
        if (isInstant() || wanted != FigureChoice.END) {
            position.set(Math.min(wanted, length()));
        }
        if (position.get() >= wanted
                || (position.get() >= length() && !runs.solving().get())) {
            halt();
        }
    }

    private void advanceTo(long now) {
        owed += lastFrame == 0 ? 0 : speed.get() * (double) (now - lastFrame) / 1e9;
        lastFrame = now;
        if (!isInstant()) {
            position.set(Math.min(length(), position.get() + (long) owed));
        }
        owed -= Math.floor(owed);
        follow();
    }

    private boolean isInstant() {
        return speed.get() >= INSTANT;
    }
}
