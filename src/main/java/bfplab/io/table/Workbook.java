package bfplab.io.table;

import bfplab.problem.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** The visible sheets of an .xlsx file as CSV text, so that they are read under the same rules. */
final class Workbook {
    private static final int MOST_CHARACTERS = 100_000_000;
    private static final int MOST_ROWS = 1 << 20;

    private Workbook() {}

    static Map<String, String> sheets(byte[] bytes) {
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
            Map<String, String> sheets = new LinkedHashMap<>();
            for (Sheet sheet : book.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList()) {
                try (Stream<Row> rows = sheet.openStream()) {
                    sheets.put(sheet.getName(), text(rows.iterator()));
                }
            }
            return sheets;
        } catch (InvalidInputException fault) {
            throw fault;
        } catch (IOException | RuntimeException fault) {
            throw new InvalidInputException(
                    "",
                    "This is not an .xlsx workbook, or it is damaged. Save it as .xlsx or CSV, or copy its cells and paste them.",
                    fault);
        }
    }

    private static String text(Iterator<Row> rows) {
        StringWriter text = new StringWriter();
        Csv csv = new Csv(text);
        int width = 0;
        for (int line = 1; rows.hasNext(); line++) {
            Row row = rows.next();
            if (text.getBuffer().length() > MOST_CHARACTERS || row.getRowNum() > MOST_ROWS) {
                throw new InvalidInputException("", "The sheet is too large. Save it as CSV.");
            }
            // Rows keep their numbers, for the messages.
            text.write("\n".repeat(Math.max(0, row.getRowNum() - line)));
            line = row.getRowNum();
            width = Math.max(width, row.getCellCount());
            csv.row(IntStream.range(0, width)
                    .mapToObj(i -> row.getOptionalCell(i).map(Workbook::text).orElse(""))
                    .toList());
        }
        return text.toString();
    }

    private static String text(Cell cell) {
        String raw = Objects.toString(cell.getRawValue(), "");
        return switch (cell.getType()) {
            case FORMULA -> cell.getValue() == null || raw.isEmpty() ? "=" + cell.getFormula() : raw;
            case BOOLEAN -> cell.asBoolean().toString();
            default -> cell.getType() == CellType.STRING ? cell.getText().replaceAll("\\R", " ") : raw;
        };
    }
}
