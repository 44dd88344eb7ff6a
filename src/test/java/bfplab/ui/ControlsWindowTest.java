package bfplab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import bfplab.solver.Method;
import bfplab.ui.model.ViewOptions;
import bfplab.ui.support.Staleness;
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
        for (int item = 0; item < ViewOptions.CONVERGENCE_CHARTS.size(); item++) {
            choose("#chart-choice", item);
            awaitFrames();
            assertThat(Bench.get(() ->
                            ((Text) lookup("#chart-choice .list-cell .text").query()).getText()))
                    .isEqualTo(ViewOptions.CONVERGENCE_CHARTS.get(item).title());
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
}
