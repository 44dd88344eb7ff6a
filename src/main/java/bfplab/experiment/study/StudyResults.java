package bfplab.experiment.study;

import bfplab.experiment.sweep.Measure;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Require;
import bfplab.scenario.Document;
import bfplab.scenario.Scenario;
import bfplab.scenario.Section;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A study with the outcome of each of its runs. */
public record StudyResults(Study study, List<Outcome> outcomes) {
    /** What methods are ranked by. */
    public static final List<Measure> COSTS = List.of(Measure.OUTER_ITERATIONS, Measure.EVALUATIONS, Measure.TIME);

    public static final List<Measure> COLUMNS =
            Stream.concat(COSTS.stream(), Stream.of(Measure.RESIDUAL)).toList();

    public StudyResults {
        Require.that(
                outcomes.size() == study.size(),
                "runs",
                outcomes.size(),
                "one run for each problem and method, " + study.size() + " in all");
    }

    public static StudyResults planned(Study study) {
        return new StudyResults(study, Collections.nCopies(study.size(), Outcome.NOT_RUN));
    }

    public static StudyResults read(Document file) {
        if (!Study.isIn(file)) {
            throw new InvalidInputException(
                    "", "A performance profile needs a comparison. Make one with bfp-lab compare.");
        }
        return new Section(file).section(Study.KEY, section -> {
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

    /** Whether no method that solved the problem did so at a smaller cost, as a table prints it. */
    public boolean isBest(int problem, int method, Measure measure) {
        Outcome own = outcome(problem, method);
        return COSTS.contains(measure)
                && own.isSolved()
                && best(problem, measure)
                        .filter(best -> best.text(measure).equals(own.text(measure)))
                        .isPresent();
    }

    /** A method's cost on each problem over the least cost there. It is infinite where the method failed. */
    public double[] ratios(int method, Measure measure) {
        return IntStream.range(0, study.problems().size())
                .mapToDouble(problem -> {
                    Outcome own = outcome(problem, method);
                    // A start that is a solution takes no iteration, and 0 has no ratio.
                    double floor = measure == Measure.TIME ? Double.MIN_NORMAL : 1;
                    return own.isSolved()
                            ? Math.max(floor, own.get(measure))
                                    / Math.max(
                                            floor,
                                            best(problem, measure).orElse(own).get(measure))
                            : Double.POSITIVE_INFINITY;
                })
                .toArray();
    }

    private Optional<Outcome> best(int problem, Measure measure) {
        return IntStream.range(0, study.methods().size())
                .mapToObj(method -> outcome(problem, method))
                .filter(outcome -> outcome.isSolved() && !Double.isNaN(outcome.get(measure)))
                .min(Comparator.comparingDouble(outcome -> outcome.get(measure)));
    }
}
