package bfplab.experiment;

import bfplab.problem.InvalidInputException;
import bfplab.scenario.Document;
import bfplab.scenario.DocumentReader;
import bfplab.scenario.Scenario;
import java.util.List;

/**
 * All that a file or a figure holds: a scenario, the runs pinned beside it, and a sweep over it.
 *
 * @param sweep the settings to vary, if any
 * @param view which chart a figure shows, and how
 */
public record Experiment(Document scenario, List<Document> pinned, List<SweepAxis> sweep, Document view) {
    public static final int MOST_PINNED = 8;

    public static Experiment of(Document scenario) {
        return new Experiment(scenario, List.of(), List.of(), Document.EMPTY);
    }

    public Experiment withScenario(Document replacement) {
        return new Experiment(replacement, pinned, sweep, view);
    }

    /** Splits a file's document into its parts. The scenarios are not validated yet. */
    public static Experiment fromDocument(Document file) {
        Scenario.checkFormat(file);
        List<SweepAxis> sweep = entries(
                        file,
                        "sweep",
                        String.class,
                        SweepAxis.MOST_AXES,
                        "texts such as \"problem.demand.xi=100:5000:20\"")
                .stream()
                .map(SweepAxis::parse)
                .toList();
        Document view =
                DocumentReader.as(Document.class, "view", file.get("view").orElse(Document.EMPTY), "a section in { }");
        return new Experiment(
                file.without("pinned").without("sweep").without("view"),
                entries(file, "pinned", Document.class, MOST_PINNED, "scenarios"),
                sweep,
                view);
    }

    public Document toDocument() {
        Document file = pinned.isEmpty() ? scenario : scenario.with("pinned", pinned);
        file = view.equals(Document.EMPTY) ? file : file.with("view", view);
        return sweep.isEmpty()
                ? file
                : file.with("sweep", sweep.stream().map(SweepAxis::toString).toList());
    }

    private static <T> List<T> entries(Document file, String key, Class<T> type, int most, String wanted) {
        if (file.get(key).orElse(List.of()) instanceof List<?> list
                && list.size() <= most
                && list.stream().allMatch(type::isInstance)) {
            return list.stream().map(type::cast).toList();
        }
        throw new InvalidInputException(key, "Give a list of at most " + most + " " + wanted + ".");
    }
}
