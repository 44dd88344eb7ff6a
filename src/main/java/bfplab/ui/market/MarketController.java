package bfplab.ui.market;

import bfplab.experiment.trace.Run;
import bfplab.market.MarketState;
import bfplab.ui.model.AppModel;
import bfplab.ui.model.Jobs;
import bfplab.ui.support.Redraw;
import bfplab.ui.support.TableFit;
import bfplab.ui.support.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.FXCollections;
import javafx.fxml.FXML;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** A market's outcomes and firms at the cursor. */
public final class MarketController {
    private final AppModel app;
    private final Jobs jobs;
    private final PauseTransition waiting = new PauseTransition(Duration.millis(400));
    private Optional<Run> reported = Optional.empty();
    private Supplier<List<List<String>>> benchmarks = List::of;
    private @Nullable MarketState state;
    private int[] order = {};

    @FXML
    private VBox pane;

    @FXML
    private TableView<List<String>> outcomes;

    @FXML
    private TableView<Integer> firms;

    public MarketController(AppModel app) {
        this.app = app;
        this.jobs = new Jobs("market", app.notices()::report);
    }

    @FXML
    void initialize() {
        Tables.addColumns(outcomes, MarketReport.HEADINGS, 1, row -> row);
        TableFit.install(firms);
        TableFit.spare(firms, FirmColumn.POSITION.title(), FirmColumn.HOLDER.title());
        TableFit.spare(outcomes, "At a bound");
        for (FirmColumn kind : FirmColumn.values()) {

            TableColumn<Integer, String> column = Tables.column(
                    kind.title(),
                    kind != FirmColumn.FIRM && kind != FirmColumn.POSITION,
                    firm -> state == null || firm >= state.market().firms().size() ? "" : kind.text(state, firm));
            column.setSortable(true);
            column.setUserData(kind);
            if (kind == FirmColumn.POSITION) {
                column.setMinWidth(170);
                column.setCellFactory(unused -> new BoundsCell(() -> Optional.ofNullable(state)));
            }
            firms.getColumns().add(column);
        }
        // The numbers of a large market take a while, and those of the market before must not pass for them.
        waiting.setOnFinished(event -> {
            pane.setDisable(true);
            outcomes.getItems().clear();
            firms.setItems(FXCollections.observableArrayList());
        });
        IntegerProperty sorts = new SimpleIntegerProperty();
        // The table only asks for an order; it is worked out in the background with the rest.
        firms.setSortPolicy(table -> {
            sorts.set(sorts.get() + 1);
            return true;
        });
        Redraw.of(pane, this::update, app.runChanges(sorts));
    }

    private void update() {
        Optional<Run> run = app.runs()
                .shown()
                .get()
                .filter(shown -> shown.scenario().market().isPresent());

        if (!run.equals(reported)) {
            reported = run;
            jobs.cancel();
            waiting.play();
            run.ifPresent(shown -> benchmarks =
                    once(() -> MarketReport.benchmarks(shown.scenario().market().orElseThrow())));
        }
        long position = app.playback().position().get();
        Optional<TableColumn<Integer, ?>> sorted = firms.getSortOrder().stream().findFirst();
        Optional<FirmColumn> key = sorted.map(column -> (FirmColumn) column.getUserData());
        boolean ascending = sorted.filter(column -> column.getSortType() == TableColumn.SortType.DESCENDING)
                .isEmpty();
        Supplier<List<List<String>>> rows = benchmarks;
        run.ifPresent(shown -> jobs.next(
                () -> MarketReport.at(shown, position, rows.get())
                        .map(report -> Map.entry(
                                report,
                                key.map(column -> column.order(report.state(), ascending))
                                        .orElse(new int[0]))),
                result -> result.ifPresent(entry -> show(entry.getKey(), entry.getValue()))));
    }

    private void show(MarketReport report, int[] newOrder) {
        waiting.stop();
        pane.setDisable(false);
        state = report.state();
        order = newOrder;
        outcomes.getItems().setAll(report.outcomes());
        int size = state.market().firms().size();
        if (size != firms.getItems().size()) {
            List<TableColumn<Integer, ?>> sorted = List.copyOf(firms.getSortOrder());
            firms.setItems(Tables.indices(size, row -> row < order.length ? order[row] : row));
            firms.getSortOrder().setAll(sorted);
        }
        firms.refresh();
        TableFit.fit(firms);
    }

    /** Only the jobs' one thread calls the result. */
    private static <T> Supplier<T> once(Supplier<T> work) {
        List<T> memory = new ArrayList<>();
        return () -> {
            if (memory.isEmpty()) {
                memory.add(work.get());
            }
            return memory.get(0);
        };
    }
}
