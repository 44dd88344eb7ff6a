package bfplab.solver;

import bfplab.problem.VariationalInequality;
import bfplab.problem.Vectors;
import java.util.List;
import java.util.Optional;

/** Algorithm 2 of Anh and Muu: a proximal point step, found by Banach's iteration on F_k(u) = u − x^k + c_k F(u). */
final class BfpIteration implements Iteration {
    private final BfpSchedule schedule;
    private final SolverSettings settings;
    private final Constants constants;
    private double[] u = {};

    BfpIteration(VariationalInequality problem, SolverSettings settings) {
        this.settings = settings;
        schedule = new BfpSchedule(problem.operator(), settings);
        constants = new Constants(schedule.lipschitz, schedule.alpha, schedule.proximalStep, schedule.contraction);
    }

    @Override
    public void advance(int k, Workspace work) {
        schedule.moveTo(k);
        if (u.length == 0) {
            u = work.vector();
        }
        work.step.alpha = schedule.alpha;
        work.step.proximalStep = schedule.proximalStep;
        double delta = schedule.contraction;
        double observed = Double.NaN;
        double previousNorm = 0;
        double travelled = 0;
        double lastIndex = 0;
        double bound = 0;
        double[] from = work.x;
        double[] fromValue = work.value;
        for (long j = 0; ; j++) {
            contract(work, from, fromValue);
            double norm = Vectors.distance(work.next, from);
            if (j == 0) {
                lastIndex = lastIndex(norm, work.size);
                bound = norm / (1 - delta);
            }
            travelled += norm;
            double ratio = Workspace.contraction(norm, previousNorm, work.size + travelled);
            observed = ratio > observed || Double.isNaN(observed) ? ratio : observed;
            previousNorm = norm;
            boolean posterior = settings.innerStop() instanceof InnerStop.APosteriori;
            bound = posterior ? delta / (1 - delta) * norm : bound * delta;
            if (settings.innerStop() instanceof InnerStop.Steps steps) {
                work.reportInner(from, work.next, norm, steps.count(), j + 1.0);
            } else {
                work.reportInner(from, work.next, norm, bound, schedule.epsilon);
            }
            work.evaluate(work.next, work.nextValue);
            // The a-priori count also ends an a-posteriori loop whose ε_k is finer than rounding allows.
            if (j >= lastIndex || (posterior && bound <= schedule.epsilon)) {
                break;
            }
            from = work.next;
            fromValue = work.nextValue;
            work.next = u;
            u = from;
        }

        work.step.epsilon = schedule.epsilon;
        work.step.provenContraction = Double.isFinite(delta) ? delta : Double.NaN;
        work.step.observedContraction = observed;
    }

    /** u^{j+1} = P(u^j − F_k(u^j)/α_k), equation (3.4). */
    private void contract(Workspace work, double[] from, double[] fromValue) {
        double[] x = work.x;
        double[] point = work.scratch;
        double c = schedule.proximalStep;
        double alpha = schedule.alpha;
        for (int i = 0; i < point.length; i++) {
            point[i] = from[i] - (from[i] - x[i] + c * fromValue[i]) / alpha;
        }
        work.set.project(point, work.next);
    }

    /** The j from which the loop may end: Step 1a. */
    private double lastIndex(double firstNorm, double size) {
        if (settings.innerStop() instanceof InnerStop.Steps steps) {
            return steps.count() - 1;
        }
        double delta = schedule.contraction;
        double shrinkage = schedule.epsilon * (1 - delta) / firstNorm;
        if (shrinkage == 0) {
            // ε_k = 0 would never be reached, so the loop goes as far as rounding lets it.
            shrinkage = Math.ulp(size + firstNorm) * (1 - delta) / firstNorm;
        }
        return firstNorm > 0 && Double.isFinite(firstNorm) && delta > 0 ? Math.log(shrinkage) / Math.log(delta) - 1 : 0;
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
        return settings.epsilon().looksSummable()
                ? List.of()
                : List.of("εₖ does not look summable, so convergence is not guaranteed. Let it fall faster than 1/k.");
    }
}
