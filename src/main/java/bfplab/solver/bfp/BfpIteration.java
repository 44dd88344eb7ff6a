package bfplab.solver.bfp;

import bfplab.solver.Constants;
import bfplab.solver.InnerStop;
import bfplab.solver.run.ContractionKind;
import bfplab.solver.run.Iteration;
import bfplab.solver.run.StepExplanation;
import bfplab.solver.run.Workspace;
import java.util.List;
import java.util.Optional;

/** Algorithm 2 of Anh and Muu: a proximal point step, found by Banach's iteration on F_k(u) = u − x^k + c_k F(u). */
final class BfpIteration implements Iteration {
    private final BfpSchedule schedule;
    private final InnerLoop inner;
    private final Constants constants;

    BfpIteration(BfpSchedule schedule) {
        this.schedule = schedule;
        inner = new InnerLoop(schedule);
        constants = new Constants(schedule.lipschitz, schedule.alpha, schedule.proximalStep, schedule.contraction);
    }

    @Override
    public void advance(int k, Workspace work) {
        schedule.moveTo(k);
        inner.begin(work); // u⁰ = x^k
        do {
            inner.projectAndMoveOn(work, step(inner.point, inner.value, work.x, work.scratch)); // (3.4)
        } while (!inner.isDone()); // Step 1a
    }

    /** u − F_k(u)/α_k. */
    private double[] step(double[] u, double[] f, double[] x, double[] z) {
        double c = schedule.proximalStep;
        double alpha = schedule.alpha;
        for (int i = 0; i < z.length; i++) {
            z[i] = u[i] - (u[i] - x[i] + c * f[i]) / alpha;
        }
        return z;
    }

    @Override
    public StepExplanation explain(StepExplanation.Facts facts) {
        StepExplanation wording = StepExplanation.of(
                        "z = uʲ − (uʲ − xᵏ + cₖF(uʲ))/αₖ", facts.proximalParameters(), "uʲ⁺¹")
                .stoppingOn("‖xᵏ⁺¹ − xᵏ‖ + εₖ");
        Optional<StepExplanation.ErrorBound> errorBound = facts.errorBound("holds the proximal point");
        if (schedule.innerStop instanceof InnerStop.Steps) {
            return wording.testing(
                            "Leave the inner loop if all its steps are done",
                            StepExplanation.number(facts.testLimit()) + " of "
                                    + StepExplanation.number(facts.testValue()) + " steps")
                    .withErrorBound(errorBound);
        }
        String bound =
                schedule.innerStop instanceof InnerStop.APriori ? "δʲ⁺¹/(1 − δ) ‖u¹ − u⁰‖" : "δ/(1 − δ) ‖uʲ⁺¹ − uʲ‖";
        return wording.testing("Leave the inner loop if " + bound + " ≤ εₖ", "")
                .withErrorBound(errorBound.map(disc -> new StepExplanation.ErrorBound(disc.name(), facts.testValue())));
    }

    @Override
    public ContractionKind contractionKind() {
        return ContractionKind.INNER_STEPS;
    }

    @Override
    public boolean isMemoryless() {
        return true;
    }

    @Override
    public Optional<Constants> constants() {
        return Optional.of(constants);
    }

    @Override
    public List<String> warnings() {
        return schedule.warnings();
    }
}
