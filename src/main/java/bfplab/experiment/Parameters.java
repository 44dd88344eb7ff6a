package bfplab.experiment;

import bfplab.market.Firm;
import bfplab.problem.InvalidInputException;
import bfplab.scenario.Defaults;
import bfplab.scenario.Document;
import bfplab.scenario.Spelling;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which numbers of a scenario can be swept. */
public final class Parameters {
    private static final int LONGEST_LISTED = 6;

    private Parameters() {}

    /** The paths worth offering: every number that the method uses, but not the entries of long lists. */
    public static List<String> of(Document document) {
        Set<String> paths = new LinkedHashSet<>();
        if (document.text("problem.demand.type").equals("hyperbolic")) {
            paths.add("problem.demand.xi");
        }
        document.leaves().forEach((path, value) -> collect(path, value, paths));
        Stream.of("innerStop", "lipschitz", "modulus", "step").forEach(key -> paths.add("solver." + key));
        return paths.stream()
                .filter(path -> !path.equals("format")
                        && !path.startsWith("problem.set.sizes")
                        && Summary.isInUse(path, document))
                .toList();
    }

    private static void collect(String path, Object value, Set<String> paths) {
        if (value instanceof Number) {
            paths.add(path);
        } else if (value instanceof Firm) {
            Firm.FIELDS.forEach(field -> paths.add(path + "." + field));
        } else if (value instanceof List<?> list && list.size() <= LONGEST_LISTED) {
            IntStream.range(0, list.size()).forEach(i -> collect(path + "." + i, list.get(i), paths));
        }
    }

    static void checkSweepable(Document document, String path) {
        List<String> known = of(document);
        if (known.contains(path)
                || (document.number(path).isPresent() && !path.startsWith("solver.") && !path.equals("format"))) {
            return;
        }
        String method = document.text("solver.method");
        if (path.startsWith("solver.")
                && !Summary.isInUse(path, document)
                && Defaults.solverKeys("bfp").contains(path.split("\\.", -1)[1])) {
            throw new InvalidInputException(
                    path, "The method " + method + " does not use it. Choose the method bfp, or another setting.");
        }
        throw new InvalidInputException(
                Spelling.shortened(path), "The scenario has no such number. " + Spelling.advice(path, known));
    }
}
