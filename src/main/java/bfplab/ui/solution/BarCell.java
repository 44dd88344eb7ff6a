package bfplab.ui.solution;

import bfplab.problem.Numbers;
import bfplab.scenario.views.Table;
import java.util.Optional;
import java.util.function.IntFunction;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TableCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** A value as a bar from its lower bound to its upper one. */
final class BarCell extends TableCell<Integer, String> {
    private final IntFunction<Optional<Table.Bar>> bars;
    private final Label lower = new Label();
    private final Label upper = new Label();
    private final ProgressBar bar = new ProgressBar();
    private final HBox row = new HBox(6, lower, bar, upper);

    BarCell(IntFunction<Optional<Table.Bar>> bars) {
        this.bars = bars;
        row.getStyleClass().add("bounds");
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.setPrefWidth(20);
        HBox.setHgrow(bar, Priority.ALWAYS);
    }

    @Override
    protected void updateItem(@Nullable String item, boolean empty) {
        super.updateItem(item, empty);
        setGraphic(null);
        if (empty || getIndex() >= getTableView().getItems().size()) {
            return;
        }
        bars.apply(getTableView().getItems().get(getIndex())).ifPresent(shown -> {
            lower.setText(Numbers.brief(shown.lower()));
            upper.setText(Numbers.brief(shown.upper()));
            bar.setProgress(shown.share());
            bar.setAccessibleText("Between " + lower.getText() + " and " + upper.getText());
            setGraphic(row);
        });
    }
}
