package bfplab.experiment;

import bfplab.experiment.words.Captions;
import bfplab.market.Firms;
import bfplab.market.Producer;
import bfplab.problem.Numbers;
import bfplab.scenario.Document;
import bfplab.scenario.Fields;
import bfplab.scenario.Methods;
import bfplab.scenario.Scenario;
import bfplab.scenario.problems.Problems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Names a run by the settings that set it apart from others. */
final class RunNames {
    private static final int MOST_DIFFERENCES = 3;
    private static final Set<String> PROSE =
            Set.of("format", "name", "description", "source", "solver.name", Scenario.LABEL);

    private RunNames() {}

    /** Its method, if it differs in nothing. */
    static String of(Document document, List<Document> all) {
        String name = document.text("name");
        // The solver's settings come first, so that a long label that is cut short still names its method.
        Map<String, Object> settings = new LinkedHashMap<>(Map.of(Methods.PATH, document.text(Methods.PATH)));
        document.leaves()
                .forEach((path, value) ->
                        settings.computeIfAbsent(path, key -> key.startsWith("solver.") ? value : null));
        settings.putAll(document.leaves());
        boolean otherProblem = !name.isEmpty()
                && all.stream()
                        .anyMatch(other -> !other.text("name").isEmpty()
                                && !other.text("name").equals(name));
        List<String> differences = new ArrayList<>(otherProblem ? List.of(name) : List.of());
        settings.forEach((path, value) -> {
            boolean tellsApart = !PROSE.contains(path)
                    && Fields.isInUse(path, document)
                    && !Captions.isImplied(path, document)
                    && !(otherProblem && !path.startsWith("solver."));
            if (tellsApart && all.stream().anyMatch(other -> differs(path, value, document, other))) {
                differences.add(
                        value instanceof Firms firms
                                ? firms.size() + " listed firms" + firstOwnValue(firms, all)
                                : Captions.setting(path, document));
            }
        });
        if (differences.isEmpty()) {
            return Captions.method(document);
        }
        return String.join(", ", differences.subList(0, Math.min(differences.size(), MOST_DIFFERENCES)))
                + (differences.size() > MOST_DIFFERENCES ? ", …" : "");
    }

    /** A setting is compared only among runs of the same method or kind of problem, since that already tells others apart. */
    private static boolean differs(String path, Object value, Document own, Document other) {
        boolean isSameMethod = Captions.method(other).equals(Captions.method(own));
        if (path.equals(Methods.PATH)) {
            return !isSameMethod;
        }
        boolean comparable = path.startsWith("solver.")
                ? isSameMethod || path.equals("solver.tolerance")
                : path.equals(Problems.PATH) || other.text(Problems.PATH).equals(own.text(Problems.PATH));
        return comparable && !other.get(path).equals(Optional.of(value));
    }

    private static String firstOwnValue(Firms firms, List<Document> all) {
        for (Document document : all) {
            if (document.get(Problems.FIRMS).orElse("") instanceof Firms others
                    && others.size() == firms.size()
                    && !others.equals(firms)) {
                int index = IntStream.range(0, firms.size())
                        .filter(i -> !firms.producer(i).equals(others.producer(i)))
                        .findFirst()
                        .orElseThrow();
                double[] own = firms.producer(index).numbers();
                int field =
                        Math.max(0, Arrays.mismatch(own, others.producer(index).numbers()));
                return ", " + firms.label(index) + " " + Producer.FIELDS.get(field) + " = "
                        + Numbers.rounded(own[field], 6);
            }
        }
        return "";
    }
}
