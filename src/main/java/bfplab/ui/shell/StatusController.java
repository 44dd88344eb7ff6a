package bfplab.ui.shell;

import bfplab.experiment.trace.Column;
import bfplab.experiment.words.Summary;
import bfplab.problem.Numbers;
import bfplab.problem.Vectors;
import bfplab.scenario.Edits;
import bfplab.scenario.Section;
import bfplab.solver.Method;
import bfplab.solver.Result;
import bfplab.ui.model.MenuWords;
import bfplab.ui.model.RunModel;
import bfplab.ui.model.Workbench;
import bfplab.ui.support.Controls;
import bfplab.ui.support.Redraw;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;

/** The notice bar and the status line. */
public final class StatusController {
    private static final Duration NEWS_LASTS = Duration.seconds(10);

    private final Workbench workbench;
    private final PauseTransition expiry = new PauseTransition(NEWS_LASTS);

    @FXML
    private HBox noticeBar;

    @FXML
    private Label notice;

    @FXML
    private Label status;

    @FXML
    private Label outcome;

    @FXML
    private ProgressBar progress;

    @FXML
    private Button useNewton;

    public StatusController(Workbench workbench) {
        this.workbench = workbench;
    }

    @FXML
    void initialize() {
        RunModel runs = workbench.runs();
        Redraw.of(status, this::update, runs.revision(), runs.fault(), runs.progress());
        expiry.setOnFinished(event -> dismiss());
        workbench.notices().latest().subscribe(latest -> {
            expiry.stop();
            Controls.setShown(noticeBar, latest.isPresent());
            latest.ifPresent(shown -> {
                notice.setText(shown.text());
                noticeBar.pseudoClassStateChanged(PseudoClass.getPseudoClass("problem"), shown.isProblem());
                if (!shown.isProblem()) {
                    expiry.playFromStart();
                }
            });
        });
    }

    private void update() {
        RunModel runs = workbench.runs();
        // A run's first frames have no progress yet, and saying "Solving" for them would only make the line blink.
        boolean isUnderWay =
                runs.solving().get() && (runs.progress().get() >= 0 || !runs.isBehind() || runs.hasKeptWaiting());
        StatusLine line = StatusLine.of(runs);
        if (line.tone() != StatusLine.Tone.BUSY
                || isUnderWay
                || status.getText().isEmpty()) {
            status.setText(MenuWords.of(line.text()));
            for (StatusLine.Tone tone : StatusLine.Tone.values()) {
                status.pseudoClassStateChanged(PseudoClass.getPseudoClass(Section.nameOf(tone)), tone == line.tone());
            }
        }
        Controls.setShown(
                useNewton,
                runs.fault().get().isEmpty()
                        && workbench.lesson().step().get().isEmpty()
                        && runs.shown()
                                .get()
                                .filter(run -> !runs.isBehind()
                                        && Summary.callsForNewton(
                                                run.scenario(),
                                                run.trace().outer().last(Column.MILLIS),
                                                run.result().map(Result::status)))
                                .isPresent());
        runs.shown().get().filter(run -> !runs.isBehind()).ifPresent(run -> {
            String text = run.result()
                    .filter(Result::isConverged)
                    .flatMap(result -> run.scenario().market().map(market -> {
                        double total = Vectors.sum(result.x());
                        return "Price " + Numbers.rounded(market.demand().price(total), 4) + ", total output "
                                + Numbers.rounded(total, 4);
                    }))
                    .orElse("");
            outcome.setText(text);
            Controls.setShown(outcome, !text.isEmpty());
        });
        Controls.setShown(progress, isUnderWay);
        progress.setProgress(Math.max(0, runs.progress().get()));
    }

    @FXML
    void dismiss() {
        workbench.notices().dismiss();
    }

    @FXML
    void useNewton() {
        workbench.scenario().edit(draft -> Edits.withMethod(draft, Method.NEWTON.id()));
    }
}
