package bfplab.ui.market;

import bfplab.experiment.trace.Replay;
import bfplab.experiment.trace.Run;
import bfplab.experiment.words.Answer;
import bfplab.io.table.AnswerCsv;
import bfplab.solver.Status;
import bfplab.ui.export.DataExports;
import bfplab.ui.model.AppModel;
import bfplab.ui.model.Jobs;
import bfplab.ui.support.Controls;
import bfplab.ui.support.Redraw;
import bfplab.ui.support.TableFit;
import bfplab.ui.support.Tables;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.VBox;

/** The solution page: any problem's variables at the cursor, and for a market its outcomes and firms. */
public final class SolutionController {
    private static final int DIGITS = 6;
    private static final int ROWS_SEARCHED = 3000;

    private final AppModel app;
    private final Jobs jobs;
    private Optional<Run> reported = Optional.empty();
    private Optional<Answer> answer = Optional.empty();

    @FXML
    private VBox pane;

    @FXML
    private VBox market;

    @FXML
    private Label heading;

    @FXML
    private Label notes;

    @FXML
    private ScrollPane notesPane;

    @FXML
    private TableView<Integer> variables;

    public SolutionController(AppModel app) {
        this.app = app;
        this.jobs = new Jobs("solution", app.notices()::report);
    }

    @FXML
    void initialize() {
        Tables.addColumns(variables, Answer.Row.HEADINGS, Answer.Row.HEADINGS.indexOf("Value"), this::cells);
        Controls.fitContent(notesPane);
        Redraw.of(pane, this::update, app.runChanges());
    }

    private List<String> cells(int row) {
        return answer.filter(shown -> row < shown.size())
                .map(shown -> shown.row(row).cells(amount -> amount.rounded(DIGITS)))
                .orElse(Collections.nCopies(Answer.Row.HEADINGS.size(), ""));
    }

    private void update() {
        Optional<Run> shown = app.runs().shown().get();
        if (!shown.equals(reported)) {
            reported = shown;
            jobs.cancel();
            variables.setDisable(true);
        }
        long position = app.playback().position().get();
        shown.ifPresent(run -> {
            Controls.setShown(market, run.scenario().market().isPresent());
            Controls.setShown(variables, run.scenario().market().isEmpty());
            String title = run.result()
                    .filter(result -> position >= run.trace().length())
                    .map(result -> result.status() == Status.CONVERGED
                            ? "The solution"
                            : "The last point, which is not a solution")
                    .orElse((position == 0 ? "At the start" : "At the cursor") + ". This is not the answer.");

            jobs.next(
                    () -> Replay.pointAt(run, position)
                            .map(x -> new Answer(run.scenario().model(), x))
                            .map(made -> Map.entry(made, made.notes())),
                    made -> made.ifPresent(entry -> show(title, entry.getKey(), entry.getValue())));
        });
    }

    private void show(String title, Answer made, List<String> remarks) {
        answer = Optional.of(made);
        heading.setText(title);
        notes.setText(String.join("\n", remarks));
        Controls.setShown(notesPane, !remarks.isEmpty());
        variables.setDisable(false);
        if (variables.isVisible()) {
            List<List<String>> rows = IntStream.range(0, Math.min(made.size(), ROWS_SEARCHED))
                    .mapToObj(this::cells)
                    .toList();
            IntStream.range(0, variables.getColumns().size())
                    .forEach(column -> variables
                            .getColumns()
                            .get(column)
                            .setVisible(rows.stream()
                                    .anyMatch(row -> !row.get(column).isEmpty())));
            if (variables.getItems().size() != made.size()) {
                variables.setItems(Tables.indices(made.size(), row -> row));
            }
            variables.refresh();
            TableFit.fit(variables);
        }
    }

    @FXML
    void copy() {
        answer.ifPresent(shown -> app.files().jobs().add(() -> AnswerCsv.cells(shown), cells -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, cells));
            app.notices().inform("Copied the table at full precision.");
        }));
    }

    @FXML
    void export() {
        answer.ifPresent(new DataExports(app)::answer);
    }
}
