package bfplab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StylesheetsTest {
    @Test
    void onlySelectorsOfUnusedControlsGo() {
        assertThat(
                        Stylesheets.trim(
                                ".button:hover, .tool-bar > .button {-fx-padding: 0.5em;}\n.tree-view {a: b;}\n.table-view .card-like {c: \"$1\";}"))
                .isEqualTo(".button:hover{-fx-padding: 0.5em;}\n.table-view .card-like {c: \"$1\";}");
    }
}
