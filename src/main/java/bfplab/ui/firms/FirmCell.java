package bfplab.ui.firms;

import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** A cell that edits as in a spreadsheet: Enter, Tab, an arrow and a click elsewhere all keep what was typed, and Escape does not. */
final class FirmCell extends TableCell<Integer, String> {
    private final TextField editor = new TextField();
    private final CellCursor cursor;
    private final BiConsumer<Integer, String> onChange;
    private @Nullable String original;
    private int row;

    /** Whether the edit began with a typed character. Then ← and → leave the cell, and otherwise they move in its text. */
    private boolean isReplacing;

    FirmCell(CellCursor cursor, BiConsumer<Integer, String> onChange) {
        this.cursor = cursor;
        this.onChange = onChange;
        editor.getStyleClass().add("cell-editor");
        editor.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        editor.focusedProperty().addListener((property, old, focused) -> {
            if (!focused) {
                cancelEdit();
            }
        });
    }

    @Override
    public void startEdit() {
        if (isEditing()) {
            return;
        }
        super.startEdit();
        if (isEditing()) {
            Optional<String> typed = cursor.takeTyped();
            original = getItem();
            row = getIndex();
            isReplacing = typed.isPresent();
            editor.setText(typed.orElse(original));
            editor.setAccessibleText(getTableColumn().getText());
            setText(null);
            setGraphic(editor);
            editor.requestFocus();
            editor.selectRange(isReplacing ? editor.getLength() : 0, editor.getLength());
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
        setText(getItem());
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
        KeyCode key = event.getCode();
        boolean isSideways = key == KeyCode.LEFT || key == KeyCode.RIGHT;
        if (Set.of(KeyCode.ENTER, KeyCode.TAB, KeyCode.ESCAPE, KeyCode.UP, KeyCode.DOWN)
                        .contains(key)
                || (isSideways && isReplacing)) {
            event.consume();
            original = key == KeyCode.ESCAPE ? null : original;
            TableView<Integer> table = getTableView();
            cancelEdit();
            table.requestFocus();
            cursor.move(event);
        }
    }

    /** A cell shows a rounded number, so only text that was really typed may replace the exact one. */
    private void keep() {
        String before = original;
        original = null;
        if (before != null && (isReplacing || !before.equals(editor.getText()))) {
            onChange.accept(row, editor.getText());
        }
    }
}
