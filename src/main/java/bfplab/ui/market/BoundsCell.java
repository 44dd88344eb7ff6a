package bfplab.ui.market;

import bfplab.market.MarketState;
import bfplab.problem.Numbers;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TableCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** A firm's output as a bar from its lower bound to its upper one. */
final class BoundsCell extends TableCell<Integer, String> {
    private final Supplier<Optional<MarketState>> state;
    private final Label lower = new Label();
    private final Label upper = new Label();
    private final ProgressBar bar = new ProgressBar();
    private final HBox row = new HBox(6, lower, bar, upper);

    BoundsCell(Supplier<Optional<MarketState>> state) {
        this.state = state;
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
        int firm = getTableView().getItems().get(getIndex());
        state.get().filter(shown -> firm < shown.market().firms().size()).ifPresent(shown -> {
            lower.setText(Numbers.brief(shown.market().set().lower(firm)));
            upper.setText(Numbers.brief(shown.market().set().upper(firm)));
            bar.setProgress(FirmColumn.POSITION.value(shown, firm));
            bar.setAccessibleText("Output between " + lower.getText() + " and " + upper.getText());
            setGraphic(row);
        });
    }
}
