package bfplab.ui.firms;

import java.util.Set;
import java.util.function.BiConsumer;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** A cell that edits as in a spreadsheet: Enter, Tab and a click elsewhere all keep what was typed, and Escape does not. */
final class FirmCell extends TableCell<Integer, String> {
    private final TextField editor = new TextField();
    private final BiConsumer<Integer, String> onChange;
    private @Nullable String original;
    private int row;

    FirmCell(BiConsumer<Integer, String> onChange) {
        this.onChange = onChange;
        editor.getStyleClass().add("cell-editor");
        editor.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        editor.focusedProperty().addListener((property, old, focused) -> {
            if (!focused) {
                keep();
            }
        });
    }

    @Override
    public void startEdit() {
        super.startEdit();
        if (isEditing()) {
            original = getItem();
            row = getIndex();
            editor.setText(original);
            editor.setAccessibleText(getTableColumn().getText());
            setText(null);
            setGraphic(editor);
            editor.requestFocus();
            editor.selectAll();
        }
    }

    /** The table cancels an edit whenever the selection moves. */
    @Override
    public void cancelEdit() {
        if (!isEditing()) {
            return;
        }
        keep();
        super.cancelEdit();
        setGraphic(null);
        // The table is not refreshed while another cell is being edited, so this one shows what was typed.
        setText(editor.getText());
    }

    @Override
    protected void updateItem(@Nullable String item, boolean empty) {
        super.updateItem(item, empty);
        if (!isEditing()) {
            setGraphic(null);
            setText(empty ? null : item);
        }
    }

    private void press(KeyEvent event) {
        if (Set.of(KeyCode.ENTER, KeyCode.TAB, KeyCode.ESCAPE).contains(event.getCode())) {
            event.consume();
            TableView<Integer> table = getTableView();
            if (event.getCode() == KeyCode.ESCAPE) {
                editor.setText(getItem());
            }
            cancelEdit();
            table.requestFocus();
            int next = table.getColumns().indexOf(getTableColumn()) + (event.isShiftDown() ? -1 : 1);
            if (event.getCode() == KeyCode.TAB
                    && next >= 0
                    && next < table.getVisibleLeafColumns().size()) {
                table.getSelectionModel().clearAndSelect(row, table.getColumns().get(next));
                table.edit(row, table.getColumns().get(next));
            }
        }
    }

    /** A cell shows a rounded number, so only text that was really changed may replace the exact one. */
    private void keep() {
        String before = original;
        original = null;
        if (before != null && !before.equals(editor.getText())) {
            onChange.accept(row, editor.getText());
        }
    }
}
