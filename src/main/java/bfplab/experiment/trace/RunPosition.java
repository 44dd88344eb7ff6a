package bfplab.experiment.trace;

import bfplab.solver.InnerStep;
import bfplab.solver.OuterStep;
import bfplab.solver.run.LineSnapshot;
import bfplab.solver.run.StepExplanation;
import java.util.List;
import java.util.Optional;

/**
 * One position in a run, with the whole outer iteration that it lies in.
 *
 * @param position the inner steps made since the start
 * @param outer k
 * @param firstPosition the position at which iteration k began
 * @param length the inner steps of iteration k
 * @param anchor x^k
 * @param step the inner step just made; none at the start
 * @param ending how iteration k ends; none if the run broke off in it
 * @param trail the iteration's first inner steps, in two chosen coordinates
 * @param lineSnapshot a typed method's lines and points
 */
public record RunPosition(
        long position,
        int outer,
        long firstPosition,
        long length,
        double[] anchor,
        Optional<Step> step,
        Optional<Ending> ending,
        List<TrailPoint> trail,
        Optional<LineSnapshot> lineSnapshot) {

    /** A lasting copy of an {@link InnerStep}. */
    public record Step(
            double[] from,
            double[] beforeProjection,
            double[] to,
            double norm,
            double alpha,
            double proximalStep,
            double testValue,
            double testLimit,
            int phase) {
        static Step of(InnerStep step) {
            return new Step(
                    step.from().clone(),
                    step.beforeProjection().clone(),
                    step.to().clone(),
                    step.norm(),
                    step.alpha(),
                    step.proximalStep(),
                    step.testValue(),
                    step.testLimit(),
                    step.phase());
        }
    }

    /** A lasting copy of the numbers of an {@link OuterStep}. */
    public record Ending(double norm, double residual, double epsilon, double contraction, double paperStopValue) {
        static Ending of(OuterStep step) {
            return new Ending(
                    step.norm(), step.residual(), step.epsilon(), step.provenContraction(), step.paperStopValue());
        }
    }

    /** An inner point, and where it was before projection. */
    public record TrailPoint(double x, double y, double beforeX, double beforeY) {}

    /** The inner steps made in iteration k so far. */
    public long made() {
        return position - firstPosition;
    }

    /** Whether the step just made completes iteration k. */
    public boolean completesOuter() {
        return made() == length && ending.isPresent();
    }

    /** What a method needs to know to put this step into words. */
    public StepExplanation.Facts facts() {
        double contraction = ending.map(Ending::contraction).orElse(Double.NaN);
        return step.map(made -> new StepExplanation.Facts(
                        completesOuter(),
                        made.phase,
                        made.norm,
                        made.alpha,
                        made.proximalStep,
                        made.testValue,
                        made.testLimit,
                        contraction))
                .orElse(new StepExplanation.Facts(
                        false, 0, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, contraction));
    }

    /** The latest point. */
    public double[] point() {
        return step.map(Step::to).orElse(anchor);
    }
}
