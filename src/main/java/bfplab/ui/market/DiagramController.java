package bfplab.ui.market;

import bfplab.chart.PlotGrid;
import bfplab.experiment.trace.Replay;
import bfplab.experiment.trace.Run;
import bfplab.io.Lesson;
import bfplab.market.Market;
import bfplab.plot.ChartKind;
import bfplab.plot.GeometryOptions;
import bfplab.plot.figures.Roads;
import bfplab.plot.market.MarketPlots;
import bfplab.ui.model.AppModel;
import bfplab.ui.model.Jobs;
import bfplab.ui.support.Controls;
import bfplab.ui.support.Redraw;
import bfplab.ui.support.Staleness;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The market diagram at the cursor, or a lesson's roads. */
public final class DiagramController {
    private final AppModel app;
    private final Jobs drawing;
    private Optional<Run> drawn = Optional.empty();

    /** Only the jobs' one thread uses it. */
    private Optional<Map.Entry<Market, MarketPlots>> prepared = Optional.empty();

    @FXML
    private VBox pane;

    @FXML
    private PlotGrid charts;

    @FXML
    private Label noMarket;

    @FXML
    private HBox choice;

    @FXML
    private Label firm;

    public DiagramController(AppModel app) {
        this.app = app;
        drawing = new Jobs("diagram", app.notices()::report);
    }

    @FXML
    void initialize() {
        Controls.follow(charts, app.view());
        Staleness staleness = new Staleness(charts);
        Redraw.of(
                pane,
                () -> app.runs().shown().get().ifPresent(run -> update(run, staleness)),
                app.runChanges(
                        app.view().geometry(),
                        app.view().marketChart(),
                        app.lesson().step()));
    }

    private void update(Run run, Staleness staleness) {
        Optional<Market> market = run.scenario().market();
        Optional<Roads> roads = app.lesson().step().get().flatMap(Lesson.Step::roads);
        ChartKind kind = app.view().marketChart().get();
        Controls.setShown(charts, market.isPresent() || roads.isPresent());
        Controls.setShown(noMarket, !charts.isVisible());
        Controls.setShown(choice, market.isPresent() && kind != ChartKind.DIAGRAM);
        int index = chosen(run);
        market.ifPresent(shown -> firm.setText(shown.firms().label(index)));
        if (!drawn.equals(Optional.of(run)) && run.scenario().problem().dimension() > 1000) {
            drawing.cancel();
        }
        drawn = Optional.of(run);
        long position = app.playback().position().get();
        if (charts.isVisible()) {
            staleness.set(true);
            drawing.next(
                    () -> Replay.pointAt(run, position)
                            .map(x -> roads.map(map -> List.of(map.plot(run.scenario(), x)))
                                    .orElseGet(() -> plots(market.orElseThrow()).at(x, index, kind))),
                    made -> made.ifPresent(plots -> {
                        charts.show(plots);
                        staleness.set(false);
                    }));
        }
    }

    private MarketPlots plots(Market market) {
        prepared = prepared.filter(known -> known.getKey().equals(market))
                .or(() -> Optional.of(Map.entry(market, new MarketPlots(market))));
        return prepared.orElseThrow().getValue();
    }

    private int chosen(Run run) {
        return app.view()
                .geometry()
                .get()
                .fitting(run.scenario().problem().dimension())
                .across();
    }

    /** The chosen firm is the one across the geometry. */
    private void move(int by) {
        drawn.ifPresent(run -> {
            GeometryOptions old = app.view().geometry().get();
            int next = Math.floorMod(chosen(run) + by, run.scenario().problem().dimension());
            app.view().geometry().set(new GeometryOptions(next, next == 0 ? 1 : 0, old.isoProfit(), old.closeUp()));
        });
    }

    @FXML
    void previous() {
        move(-1);
    }

    @FXML
    void next() {
        move(1);
    }
}
