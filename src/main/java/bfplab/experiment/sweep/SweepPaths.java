package bfplab.experiment.sweep;

import bfplab.parameter.Form;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Records;
import bfplab.scenario.Document;
import bfplab.scenario.Field;
import bfplab.scenario.Fields;
import bfplab.scenario.Methods;
import bfplab.scenario.views.Roads;
import bfplab.support.Spelling;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Which numbers of a scenario can be swept. */
public final class SweepPaths {
    private static final int LONGEST_LISTED = 6;

    private SweepPaths() {}

    /** The paths worth offering: every number of the problem and the method, but not the entries of long lists. */
    public static List<String> of(Document document) {
        Set<String> paths = new LinkedHashSet<>();
        for (Field field : Fields.of(document)) {
            if (field.form().isNumber() || (field.form() == Form.CHOICE && Fields.isWhole(field.path()))) {
                paths.add(field.path());
            } else if (!field.parameter().key().equals("sizes")) {
                document.get(field.path()).ifPresent(value -> collect(field.path(), value, paths));
            }
        }
        return List.copyOf(paths);
    }

    private static void collect(String path, Object value, Set<String> paths) {
        if (value instanceof Number) {
            paths.add(path);
        } else if (value instanceof Records table && table.size() <= LONGEST_LISTED) {
            IntStream.range(0, table.size())
                    .forEach(i -> table.numberKeys().forEach(key -> paths.add(path + "." + i + "." + key)));
        } else if (value instanceof List<?> list && list.size() <= LONGEST_LISTED) {
            IntStream.range(0, list.size()).forEach(i -> collect(path + "." + i, list.get(i), paths));
        }
    }

    static void checkSweepable(Document document, String path) {
        List<String> known = of(document);
        if (known.contains(path)
                || (document.number(path).isPresent()
                        && !path.startsWith("solver.")
                        && !path.startsWith(Roads.KEY)
                        && !path.equals("format"))) {
            return;
        }
        List<String> users = Methods.using(path);
        if (!users.isEmpty() && !Fields.isInUse(path, document)) {
            throw new InvalidInputException(
                    path,
                    "The method " + document.text(Methods.PATH) + " does not use it. Choose the method " + users.get(0)
                            + ", or vary another setting.");
        }
        throw new InvalidInputException(
                Spelling.shortened(path), "The scenario has no such number. " + Spelling.advice(path, known));
    }
}
