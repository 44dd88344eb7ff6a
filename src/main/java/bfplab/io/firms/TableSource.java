package bfplab.io.firms;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Where a table's rows come from: a text, or a sheet of a workbook. */
interface TableSource {
    SheetLayout layout();

    /** The first rows under the header. */
    List<TableRow> firstRows(int count);

    /** Units often stand there, and may be hidden. */
    default Optional<List<String>> rowUnderHeader() {
        return firstRows(1).stream().findFirst().map(TableRow::cells);
    }

    /** Passes on every row under the header, and returns warnings about what the reader of the file cannot see. */
    List<String> read(FirmHeader header, RowShape shape, Consumer<TableRow> rows);
}
