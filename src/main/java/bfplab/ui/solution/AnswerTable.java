package bfplab.ui.solution;

import bfplab.scenario.views.Table;
import bfplab.ui.support.TableFit;
import bfplab.ui.support.Tables;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;

/** Shows one table of an answer, and keeps its sorting and its scrolling when the numbers change. */
final class AnswerTable {
    private static final double BAR_WIDTH = 170;

    final TableView<Integer> view = new TableView<>();
    private Table table;
    private int[] order = {};

    /** The control only asks for another order, which is then found in the background. */
    AnswerTable(Table first, Runnable onSort) {
        table = first;
        view.setId(first.id());
        view.setAccessibleText(first.title());
        TableFit.install(view);
        TableFit.spare(view, first.spare().toArray(String[]::new));
        for (int i = 0; i < first.columns().size(); i++) {
            view.getColumns().add(column(i));
        }
        view.setSortPolicy(asking -> {
            onSort.run();
            return true;
        });
    }

    private TableColumn<Integer, String> column(int at) {
        Table.Column given = table.columns().get(at);
        TableColumn<Integer, String> column = Tables.column(
                given.title(),
                given.isNumber(),
                row -> row < table.rows() ? table.columns().get(at).text().apply(row) : "");
        column.setSortable(given.order().isPresent());
        if (given.bar().isPresent()) {
            column.setMinWidth(BAR_WIDTH);
            column.setCellFactory(unused -> new BarCell(row -> table.columns()
                    .get(at)
                    .bar()
                    .filter(any -> row < table.rows())
                    .map(bars -> bars.apply(row))));
        }
        return column;
    }

    /** Tables with the same key can be shown by the same control. */
    static String key(Table table) {
        return table.id() + table.columns().stream().map(Table.Column::title).toList();
    }

    /** The order that the user has asked for. The function may be called on any thread, and gives no rows for their own order. */
    Function<Table, int[]> sorting() {
        if (view.getSortOrder().isEmpty()) {
            return any -> new int[0];
        }
        int at = view.getColumns().indexOf(view.getSortOrder().get(0));
        boolean isRising = view.getSortOrder().get(0).getSortType() == TableColumn.SortType.ASCENDING;
        return next -> {
            Comparator<Integer> rising =
                    next.columns().get(at).order().orElseThrow().get();
            return IntStream.range(0, next.rows())
                    .boxed()
                    .sorted(isRising ? rising : rising.reversed())
                    .mapToInt(row -> row)
                    .toArray();
        };
    }

    void show(Table next, int[] nextOrder) {
        table = next;
        order = nextOrder;
        if (next.rows() != view.getItems().size()) {
            List<TableColumn<Integer, ?>> sorted = List.copyOf(view.getSortOrder());
            view.setItems(Tables.indices(next.rows(), row -> row < order.length ? order[row] : row));
            view.getSortOrder().setAll(sorted);
        }
        view.refresh();
        TableFit.fit(view);
    }
}
