package bfplab.io.firms;

import bfplab.io.workbook.CellKind;
import java.util.List;

/**
 * One row of a table.
 *
 * @param cells trimmed
 * @param kinds what a workbook's cells hold. Cells past its end are text, as all cells of a CSV file are
 */
record TableRow(long line, List<String> cells, List<CellKind> kinds) {
    String cell(int column) {
        return RowShape.cell(cells, column);
    }

    CellKind kind(int column) {
        return column < kinds.size() ? kinds.get(column) : CellKind.TEXT;
    }
}
