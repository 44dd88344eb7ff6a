package bfplab.io.workbook;

import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;

/**
 * One sheet as its user sees it.
 *
 * @param rows the rows that have something in them, by their numbers. Cells that are merged downwards all have the value
 */
public record Sheet(
        String name,
        NavigableMap<Integer, List<Cell>> rows,
        Set<Integer> hiddenRows,
        BitSet hiddenColumns,
        List<Range> merged) {}
