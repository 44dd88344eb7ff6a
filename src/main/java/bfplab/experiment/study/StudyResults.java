package bfplab.experiment.study;

import bfplab.experiment.batch.Outcome;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Require;
import bfplab.scenario.Document;
import bfplab.scenario.DocumentReader;
import bfplab.scenario.Scenario;
import bfplab.scenario.views.Measure;
import bfplab.solver.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A study with the outcome of each of its runs. */
public record StudyResults(Study study, List<Outcome> outcomes) {
    /** What methods are ranked by. */
    public static final List<Measure> COSTS = List.of(Measure.OUTER_ITERATIONS, Measure.EVALUATIONS, Measure.TIME);

    /** What a table can show. */
    public static final List<Measure> COLUMNS =
            List.of(Measure.OUTER_ITERATIONS, Measure.EVALUATIONS, Measure.JACOBIANS, Measure.TIME, Measure.RESIDUAL);

    /** These methods do most of their work without F, so their counts say nothing beside those of other methods. */
    private static final Set<String> UNCOUNTED =
            Set.of(Method.NEWTON.id(), Method.DIRECT.id(), Method.BEST_RESPONSE.id());

    public StudyResults {
        Require.that(
                outcomes.size() == study.size(),
                "runs",
                outcomes.size(),
                "one run for each problem and method, " + study.size() + " in total");
    }

    public static StudyResults planned(Study study) {
        return new StudyResults(study, Collections.nCopies(study.size(), Outcome.NOT_RUN));
    }

    public static StudyResults read(Document file) {
        if (!Study.isIn(file)) {
            throw new InvalidInputException(
                    "", "A performance profile needs a comparison. Make one with bfp-lab compare.");
        }
        return new DocumentReader(file).section(Study.KEY, section -> {
            section.allow("problems", "methods", "tolerance", "evaluations", "seconds", "runs");
            return new StudyResults(
                    Study.read(section),
                    section.requiring("runs").sections("runs").stream()
                            .map(Outcome::read)
                            .toList());
        });
    }

    public Document toDocument() {
        return Document.EMPTY
                .with("format", Scenario.FORMAT)
                .with(
                        Study.KEY,
                        study.toDocument()
                                .with(
                                        "runs",
                                        outcomes.stream()
                                                .map(Outcome::toDocument)
                                                .toList()));
    }

    public Outcome outcome(int problem, int method) {
        return outcomes.get(study.run(problem, method));
    }

    /** Jacobians are shown only if some run used one. */
    public List<Measure> columns() {
        return COLUMNS.stream()
                .filter(measure -> !measure.equals(Measure.JACOBIANS)
                        || outcomes.stream().anyMatch(outcome -> outcome.get(measure) > 0))
                .toList();
    }

    /** Whether a method's costs can be set beside the others' in this measure. Time always can. */
    public boolean isComparable(int method, Measure measure) {
        return IntStream.range(0, study.problems().size()).allMatch(problem -> isComparable(problem, method, measure));
    }

    private boolean isComparable(int problem, int method, Measure measure) {
        return measure.equals(Measure.TIME)
                || !(UNCOUNTED.contains(study.methodId(method))
                        || outcome(problem, method).get(Measure.JACOBIANS) > 0);
    }

    /** Whether all who solved the problem can be compared, and none did so at a smaller cost, as a table prints it. */
    public boolean isBest(int problem, int method, Measure measure) {
        Outcome own = outcome(problem, method);
        double cost = own.shown(measure) + (measure.equals(Measure.EVALUATIONS) ? own.diagonals() : 0);
        return COSTS.contains(measure)
                && own.isConverged()
                && !Double.isNaN(cost)
                && !own.hasNoOwnCounts()
                && IntStream.range(0, study.methods().size())
                        .filter(other -> outcome(problem, other).isConverged())
                        .allMatch(other -> isComparable(problem, other, measure)
                                && (outcome(problem, other).text(measure).equals(own.text(measure))
                                        || !(outcome(problem, other).shown(measure) < cost)));
    }

    /** What a reader needs to know about the numbers, under a table or a profile. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(List.of(study.conditions()));
        notes.add(
                outcomes.stream().anyMatch(Outcome::hasNoOwnCounts)
                        ? "These results come from an earlier version, and include the checks of each run. Run the comparison again for fair counts."
                        : "Counts and times are each method's own, up to the first iterate whose residual meets the tolerance.");
        namesOf(method -> !isComparable(method, Measure.EVALUATIONS))
                .ifPresent(
                        names -> notes.add(
                                "The counts of " + names
                                        + " leave out the work on Jacobians or equations, so only times can be compared with them, and a profile by counts has no curve for them."));
        namesOf(method -> IntStream.range(0, study.problems().size())
                        .anyMatch(problem -> outcome(problem, method).diagonals() > 0))
                .ifPresent(names -> notes.add("The diagonal of the Jacobian is read about once in each iteration by "
                        + names + ", and is not counted."));
        if (outcomes.stream().anyMatch(Outcome::isUnconfirmed)) {
            notes.add("A run marked unconfirmed met the tolerance, but no solution was confirmed near that point.");
        }
        notes.addAll(study.replacedSettings());
        return notes;
    }

    private Optional<String> namesOf(IntPredicate isMeant) {
        return IntStream.range(0, study.methods().size())
                .filter(isMeant)
                .mapToObj(study::methodName)
                .reduce((first, second) -> first + " and " + second);
    }

    /** A method's cost on each problem over the least cost of a comparable method there. It is infinite where the method failed. */
    public double[] ratios(int method, Measure measure) {
        return IntStream.range(0, study.problems().size())
                .mapToDouble(problem -> {
                    Outcome own = outcome(problem, method);
                    // A start that is a solution takes no iteration, and 0 has no ratio.
                    double floor = measure.equals(Measure.TIME) ? Double.MIN_NORMAL : 1;
                    return own.isConverged()
                            ? Math.max(floor, own.shown(measure))
                                    / Math.max(
                                            floor,
                                            best(problem, measure).orElse(own).shown(measure))
                            : Double.POSITIVE_INFINITY;
                })
                .toArray();
    }

    private Optional<Outcome> best(int problem, Measure measure) {
        return IntStream.range(0, study.methods().size())
                .filter(method -> isComparable(method, measure))
                .mapToObj(method -> outcome(problem, method))
                .filter(outcome -> outcome.isConverged() && !Double.isNaN(outcome.shown(measure)))
                .min(Comparator.comparingDouble(outcome -> outcome.shown(measure)));
    }
}
