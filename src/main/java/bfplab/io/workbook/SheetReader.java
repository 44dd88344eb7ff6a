package bfplab.io.workbook;

import bfplab.problem.Numbers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Collects one sheet from the elements of its part. */
final class SheetReader {
    private static final int MOST_COLUMNS = 16_384;
    private static final long MOST_CELLS = 30_000_000;

    private final Workbook book;
    private final NavigableMap<Integer, List<Cell>> rows = new TreeMap<>();
    private final Set<Integer> hiddenRows = new HashSet<>();
    private final BitSet hiddenColumns = new BitSet();
    private final List<Range> merged = new ArrayList<>();
    private final List<Range> uncalculatedArrays = new ArrayList<>();
    private int row;
    private int column;
    private long cells;

    SheetReader(Workbook book) {
        this.book = book;
    }

    void read(String element, XMLStreamReader xml) throws XMLStreamException {
        switch (element) {
            case "col" -> {
                if (Parts.flag(xml, "hidden")) {
                    hiddenColumns.set(
                            Integer.parseInt(Parts.attribute(xml, "min")) - 1,
                            Math.min(MOST_COLUMNS, Integer.parseInt(Parts.attribute(xml, "max"))));
                }
            }
            case "row" -> {
                row = Parts.attribute(xml, "r").isEmpty() ? row + 1 : Integer.parseInt(Parts.attribute(xml, "r"));
                column = -1;
                if (Parts.flag(xml, "hidden") || Parts.attribute(xml, "ht").matches("0(\\.0*)?")) {
                    hiddenRows.add(row);
                }
            }
            case "c" -> {
                column = Parts.attribute(xml, "r").isEmpty()
                        ? column + 1
                        : Range.parse(Parts.attribute(xml, "r")).firstColumn();
                put(row, column, cell(xml));
            }
            case "mergeCell" -> merged.add(Range.parse(Parts.attribute(xml, "ref")));
            default -> {}
        }
    }

    Sheet finish(String name) {
        uncalculatedArrays.forEach(range -> fill(range, range.lastColumn()));
        merged.forEach(range -> fill(range, range.firstColumn()));
        return new Sheet(name, rows, hiddenRows, hiddenColumns, merged);
    }

    /** Gives the value in a range's corner to its other cells, as far as a column. */
    private void fill(Range range, int lastColumn) {
        List<Cell> first = rows.getOrDefault(range.firstRow(), List.of());
        Cell corner = range.firstColumn() < first.size() ? first.get(range.firstColumn()) : Cell.EMPTY;
        for (int number : List.copyOf(
                rows.subMap(range.firstRow(), true, range.lastRow(), true).keySet())) {
            IntStream.rangeClosed(range.firstColumn(), lastColumn).forEach(at -> put(number, at, corner));
        }
    }

    /** A cell that only has a colour or a border does not widen its row. */
    private void put(int number, int at, Cell cell) {
        if (cell.text().isEmpty()) {
            return;
        }
        List<Cell> own = rows.computeIfAbsent(number, unseen -> new ArrayList<>());
        cells += Math.max(1, at + 1 - own.size());
        if (cells > MOST_CELLS) {
            throw Workbook.tooLarge();
        }
        while (own.size() <= at) {
            own.add(Cell.EMPTY);
        }
        own.set(at, cell);
    }

    private Cell cell(XMLStreamReader xml) throws XMLStreamException {
        String type = Parts.attribute(xml, "t");
        int style = Integer.parseInt("0" + Parts.attribute(xml, "s"));
        String value = null;
        String formula = null;
        String array = "";
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("c")) {
            switch (xml.isStartElement() ? xml.getLocalName() : "") {
                case "v" -> value = xml.getElementText();
                case "is" -> value = Parts.richText(xml);
                case "f" -> {
                    array = Parts.attribute(xml, "t").equals("array") ? Parts.attribute(xml, "ref") : "";
                    formula = xml.getElementText();
                }
                default -> {}
            }
        }
        if (formula != null && isUncalculated(type, value)) {
            if (!array.isEmpty()) {
                uncalculatedArrays.add(Range.parse(array));
            }
            return new Cell(CellKind.UNCALCULATED, "=" + formula);
        }
        return value == null || value.isEmpty() ? Cell.EMPTY : typed(type, style, value);
    }

    /** Programs that write formulas without calculating them leave no value, or leave 0 and ask for a calculation on opening. */
    private boolean isUncalculated(String type, @Nullable String value) {
        return value == null
                || (value.isEmpty() && !type.equals("str"))
                || (book.asksForCalculation && value.equals("0"));
    }

    private Cell typed(String type, int style, String value) {
        return switch (type) {
            case "s" -> new Cell(CellKind.TEXT, book.strings.get(Integer.parseInt(value.strip())));
            case "str" -> new Cell(CellKind.TEXT, Parts.unescaped(value));
            case "inlineStr", "e" -> new Cell(CellKind.TEXT, value);
            case "b" -> new Cell(CellKind.TEXT, value.equals("1") ? "TRUE" : "FALSE");
            case "d" -> new Cell(CellKind.DATE, value.replaceFirst("T00:00:00.*", ""));
            default -> number(style, Double.parseDouble(value));
        };
    }

    private Cell number(int style, double value) {
        CellKind kind = book.formats.kindOfStyle(style);
        boolean isDay = kind == CellKind.DATE && value >= 1 && value < Workbook.LAST_DAY;
        return new Cell(
                kind,
                isDay ? book.dayZero.plusDays((long) value).toString() : Numbers.exact(value),
                book.formats.unitOfStyle(style));
    }
}
