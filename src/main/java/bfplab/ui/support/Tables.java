package bfplab.ui.support;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.ObservableList;
import javafx.collections.ObservableListBase;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;

/** The columns and rows of tables. */
public final class Tables {
    private static final double ROW_IN_EMS = 2.1;

    private Tables() {}

    /** A column of text that does not sort. */
    public static <T> TableColumn<T, String> column(String title, boolean isNumeric, Function<T, String> text) {
        TableColumn<T, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new SimpleStringProperty(text.apply(cell.getValue())));
        column.setSortable(false);
        column.setReorderable(false);

        if (isNumeric) {
            column.getStyleClass().add("numeric");
        }
        return column;
    }

    /** One column for each heading, with numbers from {@code firstNumeric} on. */
    public static <T> void addColumns(
            TableView<T> table, List<String> headings, int firstNumeric, Function<T, List<String>> cells) {
        TableFit.install(table);
        IntStream.range(0, headings.size())
                .forEach(i -> table.getColumns()
                        .add(column(
                                headings.get(i),
                                i >= firstNumeric,
                                row -> cells.apply(row).get(i))));
    }

    /** A list of indices that holds no objects, so that a table of millions of rows costs nothing. */
    public static ObservableList<Integer> indices(int size, IntUnaryOperator at) {
        return new ObservableListBase<>() {
            @Override
            public Integer get(int index) {
                return at.applyAsInt(index);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    /** Asks for the height of so many rows and the headings. */
    public static void makeRoomFor(TableView<?> table, int rows) {
        table.setStyle("-fx-pref-height:" + (ROW_IN_EMS * (rows + 1) + 1) + "em");
    }
}
