package bfplab.experiment.words;

import bfplab.experiment.SweepAxis;
import bfplab.experiment.sweep.Sweep;
import bfplab.market.Firms;
import bfplab.parameter.Form;
import bfplab.problem.Numbers;
import bfplab.scenario.Document;
import bfplab.scenario.Field;
import bfplab.scenario.Fields;
import bfplab.scenario.Methods;
import bfplab.scenario.Scenario;
import bfplab.scenario.TypedMethods;
import bfplab.solver.Method;
import bfplab.solver.Result;
import bfplab.solver.Status;
import bfplab.support.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How a run ended, in plain words. */
public final class Summary {
    private static final double CRAWLING_MILLIS = 1500;

    private Summary() {}

    /** The result's warnings give the remedy. The true error is NaN where it is unknown. */
    public static String sentence(Result result, double tolerance, double trueError) {
        String residual = "residual " + Numbers.brief(result.residual());
        String counts = Numbers.count(result.outerIterations()) + " outer and "
                + Numbers.count(result.innerIterations()) + " inner steps";
        String error = Double.isNaN(trueError) ? "" : ", true error " + Numbers.brief(trueError);
        return switch (result.status()) {
            case CONVERGED ->
                "Converged" + (result.residual() > tolerance ? " to the limit of rounding" : "") + ": " + counts + ", "
                        + residual + ", " + duration(result.solveMillis()) + ".";
            case STEP_RULE_MET ->
                "Not converged: the paper's stop fired after " + counts + ", but the steps were only small: " + residual
                        + error + ". The residual stop goes on to the solution.";
            case ITERATION_LIMIT ->
                "Not converged: stopped at the iteration limit after " + counts + ", " + residual + error + ".";
            case STALLED -> "Not converged: the iterate stopped moving after " + counts + ", " + residual + error + ".";
            case DIVERGED -> "Diverged: the iterate ran away after " + counts + ".";
            case UNDEFINED -> "Not converged: the method could not go on after " + counts + ".";
            case CANCELLED -> "Cancelled after " + counts + ", " + residual + ".";
        };
    }

    /** Whether a run of this scenario that has taken so long, or ended so, would likely go better by Newton's method. */
    public static boolean callsForNewton(Scenario scenario, double millis, Optional<Status> ending) {
        boolean crawls = millis > CRAWLING_MILLIS
                && ending.filter(Set.of(Status.DIVERGED, Status.UNDEFINED)::contains)
                        .isEmpty();
        return !Set.of(Method.NEWTON, Method.DIRECT)
                        .contains(scenario.settings().method())
                && (crawls
                        || ending.filter(Set.of(Status.STALLED, Status.ITERATION_LIMIT)::contains)
                                .isPresent());
    }

    public static String duration(double millis) {
        return millis < 1000
                ? Numbers.rounded(millis, millis < 100 ? 2 : 3) + " ms"
                : Numbers.brief(millis / 1000) + " s";
    }

    /** The parameters of a run, for a figure's caption. */
    public static String parameters(Scenario scenario) {
        Document document = scenario.document();
        Set<String> captioned = Fields.of(document).stream()
                .filter(Field::isCaptioned)
                .map(Field::path)
                .filter(path -> !isImplied(path, document) && !path.equals("problem.type"))
                .collect(Collectors.toSet());
        List<String> parts = new ArrayList<>(List.of(scenario.model().caption()));
        Stream.of("problem.", "solver.")
                .map(section -> settings(document, path -> path.startsWith(section) && captioned.contains(path)))
                .filter(part -> !part.isEmpty())
                .forEach(parts::add);
        scenario.solver()
                .constants()
                .filter(constants -> Double.isFinite(constants.contraction()))
                .ifPresent(constants -> parts.add((document.has("solver.lipschitz")
                                ? ""
                                : "L = " + Numbers.rounded(constants.lipschitz(), 4) + ", ")
                        + "δ₀ = " + Numbers.rounded(constants.contraction(), 4)));
        return String.join("; ", parts) + ".";
    }

    /** The parameters that all runs of a sweep share. */
    public static String parameters(Sweep sweep) {
        Document base = sweep.base();
        List<String> varied = sweep.axes().stream().map(SweepAxis::path).toList();
        Predicate<String> isShared = path -> varied.stream().noneMatch(other -> other.startsWith(path))
                && Fields.isInUse(path, base)
                && !isImplied(path, base);
        return Numbers.count(sweep.finished()) + " runs; "
                + settings(base, isShared.and(path -> path.startsWith("problem."))) + "; "
                + settings(base, isShared.and(path -> path.startsWith("solver."))) + ".";
    }

    /** Whether a policy's name adds nothing to the value that follows it. */
    public static boolean isImplied(String path, Document document) {
        return path.endsWith(".policy")
                && Fields.at(path, document)
                        .flatMap(field -> field.parameter().option(document.text(path)))
                        .filter(option -> option.parameters().size() == 1)
                        .isPresent();
    }

    /** One setting, as in “αₖ = 1.1”. */
    public static String setting(String path, Document document) {
        Object value = document.get(path).orElse("default");
        if (path.equals(Methods.PATH)) {
            return TypedMethods.name(
                    document,
                    Arrays.stream(Method.values())
                            .filter(method -> method.id().equals(value))
                            .map(method -> method == Method.TYPED
                                    ? "Typed method"
                                    : method.title().replaceFirst(" \\(.*", ""))
                            .findAny()
                            .orElse(value.toString()));
        }
        if (value instanceof List<?> lines
                && Fields.at(path, document)
                        .filter(field -> field.form() == Form.PROGRAM)
                        .isPresent()) {
            return lines.isEmpty()
                    ? "no init"
                    : "… "
                            + Spelling.shortened(
                                    lines.get(lines.size() - 1).toString().strip());
        }
        boolean isWord = value instanceof String && !path.endsWith("expression");
        return Fields.symbol(path, document) + (isWord ? " " : " = ") + spell(value);
    }

    private static String settings(Document document, Predicate<String> isWanted) {
        return document.leaves().keySet().stream()
                .filter(isWanted)
                .map(path -> setting(path, document))
                .collect(Collectors.joining(", "));
    }

    private static String spell(Object value) {
        if (value instanceof Double number) {
            return Numbers.rounded(number, 6);
        }
        if (value instanceof Firms firms) {
            return Numbers.count(firms.size()) + " listed";
        }
        if (value instanceof List<?> list) {
            return list.stream()
                    .limit(4)
                    .map(Summary::spell)
                    .collect(Collectors.joining(", ", "[", list.size() > 4 ? ", …]" : "]"));
        }
        return value == Document.Null.VALUE ? "none" : Spelling.shortened(value.toString());
    }
}
