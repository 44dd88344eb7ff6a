package bfplab.experiment;

import bfplab.problem.InvalidInputException;
import bfplab.scenario.Document;
import bfplab.scenario.Scenario;
import java.util.List;

/**
 * All that a file or a figure holds: a scenario, the runs pinned beside it, and a sweep over it.
 *
 * @param sweep no axis, one or two
 */
public record Experiment(Document scenario, List<Document> pinned, List<SweepAxis> sweep) {
    public static final int MOST_PINNED = 8;

    public static Experiment of(Document scenario) {
        return new Experiment(scenario, List.of(), List.of());
    }

    /** Splits a file's document into its parts. The scenarios are not validated yet. */
    public static Experiment fromDocument(Document file) {
        Scenario.checkFormat(file);
        List<SweepAxis> sweep =
                entries(file, "sweep", String.class, 2, "texts such as \"problem.demand.xi=100:5000:20\"").stream()
                        .map(SweepAxis::parse)
                        .toList();
        return new Experiment(
                file.without("pinned").without("sweep"),
                entries(file, "pinned", Document.class, MOST_PINNED, "scenarios"),
                sweep);
    }

    public Document toDocument() {
        Document file = pinned.isEmpty() ? scenario : scenario.with("pinned", pinned);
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
