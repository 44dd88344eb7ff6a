package bfplab.ui.support;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;

/** Gives each column the width of its text, so that a narrow table scrolls and cuts nothing. */
public final class TableFit {
    private static final int ROWS_MEASURED = 40;
    private static final double PADDING_IN_EMS = 1.5;

    private TableFit() {}

    public static void install(TableView<?> table) {
        table.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
        table.widthProperty().subscribe(() -> Platform.runLater(() -> fit(table)));
        follow(table);
    }

    private static <T> void follow(TableView<T> table) {
        table.itemsProperty().addListener((InvalidationListener) changed -> fit(table));
        table.getItems().addListener((InvalidationListener) changed -> fit(table));
    }

    /** Room that is left over is shared out. A column's minimum width is kept, for cells that hold more than text. */
    public static void fit(TableView<?> table) {
        double em = table.lookup(".column-header .label") instanceof Label label
                ? label.getFont().getSize()
                : Font.getDefault().getSize();
        Text ruler = new Text();
        ruler.setFont(Font.font(Font.getDefault().getFamily(), FontWeight.BOLD, em));
        int size = table.getItems().size();
        double[] widths = table.getVisibleLeafColumns().stream()
                .mapToDouble(column -> {
                    Stream<String> cells = IntStream.range(0, Math.min(size, ROWS_MEASURED))
                            .mapToObj(row -> Objects.toString(
                                    column.getCellData(
                                            size <= ROWS_MEASURED
                                                    ? row
                                                    : (int) ((long) row * (size - 1) / (ROWS_MEASURED - 1))),
                                    ""));
                    double widest = Stream.concat(
                                    Stream.of(column.getText()),
                                    cells.sorted(Comparator.comparingInt(String::length)
                                                    .reversed())
                                            .limit(3))
                            .mapToDouble(text -> {
                                ruler.setText(text);
                                return ruler.getLayoutBounds().getWidth();
                            })
                            .max()
                            .orElseThrow();
                    return Math.max(column.getMinWidth(), Math.ceil(widest + PADDING_IN_EMS * em));
                })
                .toArray();
        double stretch =
                Math.max(1, (table.getWidth() - 16) / Arrays.stream(widths).sum());
        IntStream.range(0, widths.length)
                .forEach(i -> table.getVisibleLeafColumn(i).setPrefWidth(Math.floor(stretch * widths[i])));
    }
}
