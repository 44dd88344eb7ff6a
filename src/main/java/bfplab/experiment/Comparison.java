package bfplab.experiment;

import bfplab.experiment.trace.Run;
import bfplab.experiment.words.Summary;
import bfplab.market.Firms;
import bfplab.market.Producer;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.scenario.Document;
import bfplab.scenario.Edits;
import bfplab.scenario.Fields;
import bfplab.scenario.Methods;
import bfplab.scenario.Scenario;
import bfplab.solver.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The current run beside pinned ones, each labelled by what sets it apart. */
public record Comparison(Run current, List<Pin> pins) {
    private static final int MOST_DIFFERENCES = 3;
    private static final Set<String> PROSE =
            Set.of("format", "name", "description", "source", "solver.name", Scenario.LABEL);

    /** A pinned run. It keeps its slot, and so its colour, while others come and go. */
    public record Pin(int slot, Run run, String label) {
        public Pin(int slot, Run run) {
            this(slot, run, run.scenario().document().text(Scenario.LABEL));
        }

        public Document document() {
            return label.isEmpty()
                    ? run.scenario().document().without(Scenario.LABEL)
                    : run.scenario().document().with(Scenario.LABEL, label);
        }
    }

    public static Comparison of(Run run) {
        return new Comparison(run, List.of());
    }

    /** Solves all of an experiment's scenarios on the calling thread. */
    public static Comparison solve(Experiment experiment) {
        List<Pin> pins = new ArrayList<>();
        for (Document pinned : experiment.pinned()) {
            try {
                pins.add(new Pin(pins.size(), Run.of(Scenario.of(pinned))));
            } catch (InvalidInputException fault) {
                throw fault.under("pinned." + pins.size());
            }
        }
        return new Comparison(Run.of(Scenario.of(experiment.scenario())), pins);
    }

    /** The pinned runs, and then the current one. */
    public List<Run> runs() {
        return Stream.concat(pins.stream().map(Pin::run), Stream.of(current)).toList();
    }

    /** The user's name for a run, or else the settings in which it differs from some other, or else its method. */
    public String label(Run run) {
        String own = ownLabel(run);
        long earlier = runs().stream()
                .takeWhile(other ->
                        !other.scenario().document().equals(run.scenario().document()))
                .filter(other -> ownLabel(other).equals(own))
                .count();
        return earlier == 0 ? own : own + " (" + (earlier + 1) + ")";
    }

    /** The label of each of {@link #runs}, at less cost than asking for each. */
    public List<String> labels() {
        List<String> own = runs().stream().map(this::ownLabel).toList();
        return Set.copyOf(own).size() == own.size()
                ? own
                : runs().stream().map(this::label).toList();
    }

    private String ownLabel(Run run) {
        // The current run may be pinned too.
        String given = pins.stream()
                .filter(pin -> pin.run().equals(run))
                .map(Pin::label)
                .findAny()
                .orElse(run.scenario().document().text(Scenario.LABEL));
        return given.isEmpty() ? differences(run) : given;
    }

    private String differences(Run run) {
        Document document = run.scenario().document();
        List<Document> all =
                runs().stream().map(other -> other.scenario().document()).toList();
        // The solver's settings come first, so that a long label that is cut short still names its method.
        Map<String, Object> settings = new LinkedHashMap<>(Map.of("solver.method", document.text("solver.method")));
        document.leaves()
                .forEach((path, value) ->
                        settings.computeIfAbsent(path, key -> key.startsWith("solver.") ? value : null));
        settings.putAll(document.leaves());
        boolean otherProblem = !run.scenario().name().isEmpty()
                && all.stream()
                        .anyMatch(other -> !other.text("name").isEmpty()
                                && !other.text("name").equals(document.text("name")));
        List<String> differences =
                new ArrayList<>(otherProblem ? List.of(run.scenario().name()) : List.of());
        settings.forEach((path, value) -> {
            boolean tellsApart = !PROSE.contains(path)
                    && Fields.isInUse(path, document)
                    && !Summary.isImplied(path, document)
                    && !(otherProblem && !path.startsWith("solver."));
            if (tellsApart && all.stream().anyMatch(other -> differs(path, value, document, other))) {
                differences.add(
                        value instanceof Firms firms
                                ? firms.size() + " listed firms" + firstOwnValue(firms, all)
                                : Summary.setting(path, document));
            }
        });
        if (differences.isEmpty()) {
            return Summary.setting(Methods.PATH, document);
        }
        return String.join(", ", differences.subList(0, Math.min(differences.size(), MOST_DIFFERENCES)))
                + (differences.size() > MOST_DIFFERENCES ? ", …" : "");
    }

    /** A setting is compared only among runs of the same method or kind of problem, since that already tells others apart. */
    private static boolean differs(String path, Object value, Document own, Document other) {
        boolean isSameMethod = Summary.setting(Methods.PATH, other).equals(Summary.setting(Methods.PATH, own));
        if (path.equals(Methods.PATH)) {
            return !isSameMethod;
        }
        boolean comparable = path.startsWith("solver.")
                ? isSameMethod || path.equals("solver.tolerance")
                : path.equals("problem.type") || other.text("problem.type").equals(own.text("problem.type"));
        return comparable && !other.get(path).equals(Optional.of(value));
    }

    private static String firstOwnValue(Firms firms, List<Document> all) {
        for (Document document : all) {
            if (document.get("problem.firms").orElse("") instanceof Firms others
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

    /** The scenario under each of these other methods that accepts it. Those that refuse it are reported with their reason. */
    public static List<Scenario> otherMethods(
            Scenario scenario, Collection<Method> methods, BiConsumer<Method, InvalidInputException> refusals) {
        List<Scenario> scenarios = new ArrayList<>();
        for (Method method : methods) {
            try {
                if (method != scenario.settings().method()) {
                    scenarios.add(Scenario.of(Edits.withMethod(scenario.document(), method.id())));
                }
            } catch (InvalidInputException refusal) {
                refusals.accept(method, refusal);
            }
        }
        return scenarios;
    }
}
