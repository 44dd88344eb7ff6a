package bfplab.ui.firms;

import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** The selected cell of a table. It moves and begins an edit by the keys of a spreadsheet. */
final class CellCursor {
    private final TableView<Integer> table;
    private Optional<String> typed = Optional.empty();

    /** Delete empties the selected cell through the given action, which gets its row and its column's heading. */
    CellCursor(TableView<Integer> table, BiConsumer<Integer, String> onDelete) {
        this.table = table;
        table.getSelectionModel().setCellSelectionEnabled(true);
        table.addEventHandler(KeyEvent.KEY_TYPED, this::type);
        table.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (!isOnACell()) {
                return;
            }
            if (event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE) {
                onDelete.accept(row(), table.getVisibleLeafColumn(column()).getText());
                event.consume();
            } else if (event.getCode() == KeyCode.TAB && move(event)) {
                event.consume();
            }
        });
    }

    /** The character that began the edit, if one did. */
    Optional<String> takeTyped() {
        Optional<String> first = typed;
        typed = Optional.empty();
        return first;
    }

    /** Moves as a key asks, and says whether it could. At the end of a row it cannot, so Tab still leaves the table. */
    boolean move(KeyEvent event) {
        int forward = event.isShiftDown() ? -1 : 1;
        int row = row()
                + switch (event.getCode()) {
                    case ENTER -> forward;
                    case DOWN -> 1;
                    case UP -> -1;
                    default -> 0;
                };
        int column = column()
                + switch (event.getCode()) {
                    case TAB -> forward;
                    case RIGHT -> 1;
                    case LEFT -> -1;
                    default -> 0;
                };
        if (row < 0
                || row >= table.getItems().size()
                || column < 0
                || column >= table.getVisibleLeafColumns().size()) {
            return false;
        }
        table.getSelectionModel().clearAndSelect(row, table.getVisibleLeafColumn(column));
        if (table.lookup(".virtual-flow") instanceof VirtualFlow<?> rows) {
            rows.scrollTo(row);
        }
        table.scrollToColumn(table.getVisibleLeafColumn(column));
        return true;
    }

    private void type(KeyEvent event) {
        String character = event.getCharacter();
        boolean isShortcut = event.isShortcutDown() && !event.isAltDown();
        if (isOnACell() && !isShortcut && !character.isBlank() && !Character.isISOControl(character.charAt(0))) {
            typed = Optional.of(character);
            table.layout();
            table.edit(row(), table.getVisibleLeafColumn(column()));
            event.consume();
        }
    }

    private boolean isOnACell() {
        return table.getEditingCell() == null && row() >= 0 && column() >= 0;
    }

    private int row() {
        return table.getFocusModel().getFocusedCell().getRow();
    }

    private int column() {
        return table.getFocusModel().getFocusedCell().getColumn();
    }
}
