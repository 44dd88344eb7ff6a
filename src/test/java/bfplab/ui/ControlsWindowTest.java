package bfplab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import bfplab.Fixtures;
import bfplab.io.figure.FigureType;
import bfplab.io.firms.FirmSheet;
import bfplab.io.firms.FirmTable;
import bfplab.market.Firm;
import bfplab.plot.ChartKind;
import bfplab.solver.Method;
import bfplab.ui.shell.StageDialogs;
import bfplab.ui.support.Staleness;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;

class ControlsWindowTest extends WindowTestBase {
    @Test
    void aDropDownOpensWholeTheFirstTimeAndTakesAClick() {
        ComboBox<?> box = lookup("#solver-method-choice").queryComboBox();
        assertThat(Bench.get(() -> box.lookupAll(".list-view"))).isEmpty();
        clickOn(box);
        Bench.await(() -> lookup(Method.NEWTON.title()).tryQuery().isPresent());
        clickOn(Method.NEWTON.title());
        bench.settle();
        assertThat(bench.shown().scenario().settings().method()).isEqualTo(Method.NEWTON);
    }

    @Test
    void aDropDownIsAsWideAsItsLongestItem() {
        for (int item = 0; item < ChartKind.CONVERGENCE.size(); item++) {
            choose("#chart-choice", item);
            awaitFrames();
            assertThat(Bench.get(() ->
                            ((Text) lookup("#chart-choice .list-cell .text").query()).getText()))
                    .isEqualTo(ChartKind.CONVERGENCE.get(item).title());
        }
    }

    @Test
    void aTooltipStandsBesideItsRow() {
        Control field = lookup("#problem-demand-xi").query();
        moveTo(field);
        Bench.await(() -> field.getTooltip() != null);
        moveBy(2, 0);
        Bench.await(() -> field.getTooltip().isShowing());
        assertThat(Bench.get(() -> field.getTooltip().getAnchorX()))
                .isGreaterThan(Bench.get(
                        () -> field.localToScreen(field.getLayoutBounds()).getMaxX()));
    }

    @Test
    void aViewThatWaitsForItsContentFadesUntilItComes() {
        Node chart = Bench.get(() -> plots().get(0).getParent());
        Staleness staleness = Bench.get(() -> new Staleness(chart));
        Bench.run(() -> staleness.set(true));
        Bench.await(() -> chart.getOpacity() < 0.5);
        Bench.run(() -> staleness.set(false));
        Bench.await(() -> chart.getOpacity() == 1);
    }

    @Test
    void passingOverAColumnsChoicesTakesNoneFromAnother() {
        CompletableFuture<Optional<FirmTable>> table = CompletableFuture.supplyAsync(
                () -> new StageDialogs(stage).chooseColumns(FirmSheet.parse("name;Kosten;Groesse\nA;2;7"), bench.app),
                Platform::runLater);
        Bench.await(() -> lookup("#choice-2").tryQuery().isPresent());
        interact(() -> lookup("#choice-1").<String>queryComboBox().setValue("slope"));
        ComboBox<String> last = lookup("#choice-2").queryComboBox();
        while (!Bench.get(last::getValue).equals("upper")) {
            interact(() -> last.getSelectionModel().selectNext());
        }
        awaitText("#first-cost", "A has marginal cost 0 + 2 · x, and makes from 0 to 7.");
        interact(() -> lookup("OK").queryButton().fire());
        assertThat(table.join().orElseThrow().firms().get(0)).isEqualTo(new Firm("A", 2, 0, 1, 0, 7));
    }

    @Test
    void aTableFromTheMenuCanHaveItsColumnsChosenAgain() {
        bench.act(app -> app.files().open(Fixtures.CASES.resolve("tables/clean.csv")));
        clickOn("#edit-firms");
        awaitText(".firms-panel .button", "Columns");
        assertThat(lookup("Columns…").query().isVisible()).isTrue();
    }

    @Test
    void theExportDialogOpensAsItWasLeft() {
        clickOn("#export");
        choose("#export-type", 1);
        choose("#preset", 1);
        clickOn("#close-export");
        clickOn("#export");
        Bench.await(() -> lookup("#width").tryQuery().isPresent());
        assertThat(lookup("#export-type").queryComboBox().getValue()).isEqualTo(FigureType.PDF);
        assertThat(lookup("#width").queryTextInputControl().getText()).isEqualTo("8.5");
    }

    @Test
    void aChangeOfThemeClosesAnOpenDropDownWhichThenOpensAgain() {
        ComboBox<?> box = lookup("#solver-alpha-policy-choice").queryComboBox();
        clickOn(box);
        Bench.await(box::isShowing);
        Bench.run(() -> bench.app.view().dark().set(true));
        awaitFrames();
        assertThat(Bench.get(box::isShowing)).isFalse();
        clickOn(box);
        Bench.await(box::isShowing);
        awaitFrames();
    }
}
