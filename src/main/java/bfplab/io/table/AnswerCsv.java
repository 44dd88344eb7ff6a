package bfplab.io.table;

import bfplab.experiment.words.Answer;
import bfplab.io.text.AtomicFile;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** An answer at full precision, as a file or for the clipboard. */
public final class AnswerCsv {
    private AnswerCsv() {}

    public static void write(Path file, Answer answer) {
        AtomicFile.writeText(file, out -> {
            // The mark tells spreadsheets that the names are UTF-8.
            out.write('\uFEFF');
            write(answer, new Csv(out));
        });
    }

    /** With tabs between the cells, as spreadsheets paste them. */
    public static String cells(Answer answer) {
        StringWriter text = new StringWriter();
        write(answer, new Csv(text, '\t'));
        return text.toString();
    }

    private static void write(Answer answer, Csv csv) {
        csv.row(Answer.Row.HEADINGS);
        IntStream.range(0, answer.size())
                .mapToObj(answer::row)
                .map(row -> new Answer.Row(
                        row.kind(),
                        Csv.text(row.owner()),
                        Csv.text(row.name()),
                        row.value(),
                        row.force(),
                        Csv.text(row.holder()),
                        row.multiplier()))
                .forEach(row -> csv.row(row.cells(amount -> Csv.number(amount.value()))));
    }
}
