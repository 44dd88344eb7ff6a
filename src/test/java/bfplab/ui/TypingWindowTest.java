package bfplab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import bfplab.solver.Method;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;

class TypingWindowTest extends WindowTestBase {
    private CodeArea steps() {
        return lookup("#solver-steps").query();
    }

    @Test
    void aNewNameIsMarkedAndBecomesASliderAndTheMethodRacesBfp() {
        clickOn("#pin").clickOn("#edit-lines");
        Bench.await(() -> lookup("#solver-steps").tryQuery().isPresent()
                && steps().getText().contains("bound"));
        interact(() -> steps().replaceText("y = x\nx = P(y - rho/5*F(y))"));
        awaitText("#method-fault", "Line 2, character 11");
        assertThat(Bench.get(() -> steps().getStyleOfChar(1, 11))).containsExactly("fault");
        awaitFrames();
        clickOn("#method-offer");
        Bench.await(() -> lookup("#solver-parameters-rho-slider").tryQuery().isPresent());
        awaitText("#status", "Converged");
        interact(() ->
                lookup("#solver-parameters-rho-slider").queryAs(Slider.class).increment());
        bench.settle();
        assertThat(bench.draft().number("solver.parameters.rho").orElseThrow())
                .isBetween(0.02, 0.5)
                .isNotEqualTo(0.1);
        Bench.await(() -> plots().get(0).plot().legend().get(1).name().startsWith("BFP, my copy"));
        clickOn("#explain");
        awaitText(".rule", "x = P(y - rho/5*F(y))");
    }

    @Test
    void onlyTheChosenMethodsAreRun() {
        clickOn("#compare-tab")
                .clickOn("#rivals")
                .clickOn("Tseng")
                .clickOn("Projection")
                .type(KeyCode.ESCAPE)
                .clickOn("#all-methods");
        bench.settle();
        assertThat(Bench.get(() -> bench.app.pins().list().stream()
                        .map(pin -> pin.run().scenario().settings().method())
                        .toList()))
                .contains(Method.TSENG, Method.BANACH)
                .doesNotContain(Method.PROJECTION, Method.POPOV);
    }
}
