package bfplab.io.table;

import bfplab.experiment.batch.Outcome;
import bfplab.experiment.study.Study;
import bfplab.experiment.study.StudyResults;
import bfplab.io.figure.TexText;
import bfplab.io.text.AtomicFile;
import bfplab.io.text.TextFiles;
import bfplab.scenario.views.Measure;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The forms in which a comparison's table is written. */
public enum StudyTable {
    MARKDOWN("md", "Markdown"),
    LATEX("tex", "LaTeX"),
    CSV("csv", "CSV");

    private static final Map<Measure, String> HEADINGS = Map.of(
            Measure.OUTER_ITERATIONS,
            "Iterations",
            Measure.EVALUATIONS,
            "Evaluations",
            Measure.JACOBIANS,
            "Jacobians",
            Measure.TIME,
            "Time (ms)",
            Measure.RESIDUAL,
            "Residual");

    /** Programs may find the columns up to the message by their place. */
    private static final List<Measure> BEFORE_MESSAGE =
            List.of(Measure.OUTER_ITERATIONS, Measure.ALL_EVALUATIONS, Measure.TIME, Measure.RESIDUAL);

    private static final List<Measure> AFTER_MESSAGE =
            List.of(Measure.EVALUATIONS, Measure.PROJECTIONS, Measure.JACOBIANS);

    private final String ending;
    private final String title;

    StudyTable(String ending, String title) {
        this.ending = ending;
        this.title = title;
    }

    public static Optional<StudyTable> of(Path file) {
        return Stream.of(values())
                .filter(form -> TextFiles.hasEnding(file, form.ending))
                .findAny();
    }

    public String ending() {
        return ending;
    }

    public String title() {
        return title;
    }

    public void write(Path file, StudyResults results) {
        AtomicFile.writeText(file, out -> out.write(text(results)));
    }

    public String text(StudyResults results) {
        return switch (this) {
            case MARKDOWN -> markdown(results);
            case LATEX -> latex(results);
            case CSV -> csv(results);
        };
    }

    private static String csv(StudyResults results) {
        StringWriter text = new StringWriter();
        Csv csv = new Csv(text);
        csv.row(Stream.of(
                        Stream.of("problem", "method", "status"),
                        BEFORE_MESSAGE.stream().map(Measure::field),
                        Stream.of("message"),
                        AFTER_MESSAGE.stream().map(Measure::field))
                .flatMap(cells -> cells)
                .toList());
        Study study = results.study();
        for (int run = 0; run < study.size(); run++) {
            Outcome outcome = results.outcomes().get(run);
            int method = study.methodOf(run);
            csv.row(Stream.of(
                            Stream.of(
                                            study.problemName(study.problemOf(run)),
                                            study.methods().get(method) instanceof String id
                                                    ? id
                                                    : study.methodName(method),
                                            outcome.status())
                                    .map(Csv::text),
                            BEFORE_MESSAGE.stream().map(measure -> Csv.number(outcome.get(measure))),
                            Stream.of(Csv.text(outcome.message())),
                            AFTER_MESSAGE.stream().map(measure -> Csv.number(outcome.get(measure))))
                    .flatMap(cells -> cells)
                    .toList());
        }
        return text.toString();
    }

    private static List<String> headings(StudyResults results) {
        return Stream.concat(
                        Stream.of("Problem", "Method"),
                        results.columns().stream().map(HEADINGS::get))
                .toList();
    }

    private static String markdown(StudyResults results) {
        UnaryOperator<String> plain =
                text -> text.replaceAll("[\\\\`*_\\[\\]<>|~&$]", "\\\\$0").replaceAll("\\R", " ");
        List<List<String>> rows = new ArrayList<>(List.of(headings(results)));
        IntStream.range(0, results.study().problems().size())
                .forEach(problem -> rows.addAll(rows(results, problem, plain, number -> number, "**%s**", "*%s*")));
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        rows.add(
                1,
                IntStream.range(0, widths.length)
                        .mapToObj(column -> "-".repeat(widths[column] - 1) + (column < 2 ? "-" : ":"))
                        .toList());
        return rows.stream()
                        .map(row -> IntStream.range(0, widths.length)
                                .mapToObj(column -> ("%" + (column < 2 ? "-" : "") + widths[column] + "s")
                                        .formatted(row.get(column)))
                                .collect(Collectors.joining(" | ", "| ", " |\n")))
                        .collect(Collectors.joining())
                + "\n" + plain.apply(String.join(" ", results.notes())) + "\n";
    }

    private static String latex(StudyResults results) {
        UnaryOperator<String> number = text -> text.replaceFirst("(.*)e(.*)", "\\$$1\\\\times10^{$2}\\$");
        return IntStream.range(0, results.study().problems().size())
                .mapToObj(problem ->
                        rows(results, problem, TexText::escape, number, "\\textbf{%s}", "\\emph{%s}").stream()
                                .map(row -> String.join(" & ", row).replaceFirst("^\\[", "{[}") + " \\\\\n")
                                .collect(Collectors.joining()))
                .collect(Collectors.joining(
                        "\\addlinespace\n",
                        "% Needs \\usepackage{booktabs}. "
                                + results.notes().stream()
                                        .map(note -> note.replaceAll("\\R", " "))
                                        .collect(Collectors.joining("\n% "))
                                + "\n\\begin{tabular}{ll"
                                + "r".repeat(results.columns().size()) + "}\n\\toprule\n"
                                + String.join(" & ", headings(results)) + " \\\\\n\\midrule\n",
                        "\\bottomrule\n\\end{tabular}\n"));
    }

    /** A failed run has its status in place of its time. */
    private static List<List<String>> rows(
            StudyResults results,
            int problem,
            UnaryOperator<String> plain,
            UnaryOperator<String> number,
            String best,
            String failed) {
        Study study = results.study();
        return IntStream.range(0, study.methods().size())
                .mapToObj(method -> {
                    Outcome outcome = results.outcome(problem, method);
                    Stream<String> numbers = results.columns().stream()
                            .map(measure -> measure.equals(Measure.TIME) && !outcome.isConverged()
                                    ? failed.formatted(
                                            plain.apply(outcome.status().replace('-', ' ')))
                                    : (results.isBest(problem, method, measure) ? best : "%s")
                                            .formatted(number.apply(outcome.text(measure))));
                    return Stream.concat(
                                    Stream.of(method == 0 ? study.problemName(problem) : "", study.methodName(method))
                                            .map(plain),
                                    numbers)
                            .toList();
                })
                .toList();
    }
}
