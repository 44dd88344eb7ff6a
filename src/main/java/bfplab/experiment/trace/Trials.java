package bfplab.experiment.trace;

import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.problem.Vectors;
import bfplab.scenario.Document;
import bfplab.scenario.Edits;
import bfplab.scenario.Field;
import bfplab.scenario.Fields;
import bfplab.scenario.Scenario;
import bfplab.solver.Method;
import bfplab.solver.Observer;
import bfplab.solver.OuterStep;
import bfplab.solver.Result;
import bfplab.solver.Status;
import bfplab.solver.run.StepExplanation;
import bfplab.solver.verdict.Advice;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * What other settings have shown about a failed run. Advice is given only if it has been tried.
 *
 * @param finding that the problem seems to have no solution, if the method auto found this and the run did not
 */
public record Trials(List<Remedy> remedies, Optional<String> finding) {
    public static final Trials NONE = new Trials(List.of(), Optional.empty());
    private static final int LARGEST_PROBLEM = 10_000;
    private static final long MOST_EVALUATIONS = 30_000;
    private static final long NANOS_IN_ALL = 1_000_000_000;
    private static final double[] FACTORS = {0.5, 0.1, 10, 0.01, 100};
    private static final int STARTS = 4;

    /**
     * A change of settings that makes the run converge.
     *
     * @param change a few words that name it
     */
    public record Remedy(String change, Document scenario, int outerIterations) {
        String sentence() {
            return "With " + change + ", it converges in " + Numbers.count(outerIterations)
                    + (outerIterations == 1 ? " outer step." : " outer steps.");
        }
    }

    public List<String> sentences() {
        return Stream.concat(finding.stream(), remedies.stream().map(Remedy::sentence))
                .toList();
    }

    /** Tries another method or start, and other steps for the same method, for a second at most. */
    public static Trials after(Scenario failed, Result result, BooleanSupplier isCancelled) {
        if (Set.of(Status.CONVERGED, Status.STEP_RULE_MET, Status.CANCELLED).contains(result.status())
                || failed.problem().dimension() > LARGEST_PROBLEM
                || noSolution(result).isPresent()) {
            return NONE;
        }
        long began = System.nanoTime();
        BooleanSupplier isOver = () -> isCancelled.getAsBoolean() || System.nanoTime() - began > NANOS_IN_ALL;
        if (failed.settings().method() == Method.AUTO) {
            return new Trials(
                    firstThatConverges(otherStarts(failed), isOver).stream().toList(), Optional.empty());
        }
        Document automatic = Edits.withAutomaticMethod(failed.document());
        Optional<Result> byAuto = solve(automatic, isOver);
        Optional<String> finding =
                byAuto.flatMap(Trials::noSolution).map(warning -> "The method auto fails too. " + warning);
        Optional<Remedy> step = finding.isPresent() ? Optional.empty() : firstThatConverges(otherSteps(failed), isOver);
        Optional<Remedy> method = byAuto.filter(Result::isConverged)
                .map(solved -> new Remedy("the method auto", automatic, solved.outerIterations()));
        return new Trials(Stream.concat(step.stream(), method.stream()).toList(), finding);
    }

    private static Optional<String> noSolution(Result result) {
        return result.warnings().stream()
                .filter(warning -> warning.startsWith(Advice.NO_SOLUTION))
                .findAny();
    }

    private static Map<String, Document> otherSteps(Scenario failed) {
        Document document = failed.document();
        List<Field> fields = Fields.of(document).stream()
                .filter(field ->
                        field.form().isNumber() && field.path().matches("solver\\.(step|c\\.value|parameters\\..+)"))
                .toList();
        Map<String, Document> trials = new LinkedHashMap<>();
        for (double factor : FACTORS) {
            for (Field field : fields) {
                double now = document.number(field.path())
                        .orElseGet(() -> failed.context().known(field.style().symbol(), 0));
                double value = Numbers.round(factor * now, 2);
                if (value != 0) {
                    trials.put(
                            field.style().symbol() + " = " + Numbers.exact(value), document.with(field.path(), value));
                }
            }
        }
        return trials;
    }

    /** Only a start that is short enough to be written out in full. */
    private static Map<String, Document> otherStarts(Scenario failed) {
        Map<String, Document> trials = new LinkedHashMap<>();
        Random random = new Random(1);
        for (int trial = 0; trial < STARTS && failed.problem().dimension() <= StepExplanation.LISTED_WHOLE; trial++) {
            double[] moved = Arrays.stream(failed.start())
                    .map(entry -> entry + (entry == 0 ? 1 : Math.abs(entry)) * random.nextGaussian())
                    .toArray();
            if (Vectors.isFinite(moved)) {
                double[] start = Arrays.stream(failed.solver().projected(moved))
                        .map(entry -> Numbers.round(entry, 2))
                        .toArray();
                trials.put(
                        "the start " + StepExplanation.vector(start, start.length),
                        failed.document().with("start", start));
            }
        }
        return trials;
    }

    private static Optional<Remedy> firstThatConverges(Map<String, Document> trials, BooleanSupplier isOver) {
        return trials.entrySet().stream()
                .takeWhile(trial -> !isOver.getAsBoolean())
                .flatMap(trial -> solve(trial.getValue(), isOver)
                        .filter(Result::isConverged)
                        .map(result -> new Remedy(trial.getKey(), trial.getValue(), result.outerIterations()))
                        .stream())
                .findFirst();
    }

    private static Optional<Result> solve(Document trial, BooleanSupplier isOver) {
        try {
            return Optional.of(Scenario.of(trial).solve(new Observer() {
                private long evaluations;

                @Override
                public void onOuterStep(OuterStep step) {
                    evaluations = step.evaluations();
                }

                @Override
                public boolean isCancelled() {
                    return evaluations > MOST_EVALUATIONS || isOver.getAsBoolean();
                }
            }));
        } catch (InvalidInputException isNoRemedy) {
            return Optional.empty();
        }
    }
}
