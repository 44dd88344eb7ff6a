package bfplab.solver;

import bfplab.problem.Numbers;
import bfplab.problem.VariationalInequality;
import bfplab.problem.Vectors;
import java.util.List;
import java.util.Optional;

/** Korpelevich's method: y = P(x − ρF(x)), x ← P(x − ρF(y)). Where L is unknown, ρ is found by Khobotov's search. */
final class ExtragradientIteration implements Iteration {
    /** ρL. On a pure rotation the best value is 1/√2. */
    private static final double STEP_SHARE = 0.7;

    private static final double REGROWTH = 1.25;

    private final double lipschitz;
    private final boolean searches;
    private double stepLength;
    private double previousNorm;
    private double[] trial = {};

    ExtragradientIteration(VariationalInequality problem, SolverSettings settings) {
        lipschitz = settings.lipschitzOf(problem.operator());
        stepLength = settings.step().orElse(STEP_SHARE / lipschitz);
        searches = !(stepLength > 0);
    }

    @Override
    public void advance(int k, Workspace work) {
        if (trial.length == 0) {
            trial = work.vector();
        }
        if (searches) {
            stepLength = k == 0 ? work.guessStepLength() : Math.min(stepLength * REGROWTH, Double.MAX_VALUE / 2);
        }
        while (!attempt(work)) {
            stepLength /= 2;
        }
        double norm = Vectors.distance(work.next, work.x);

        work.step.observedContraction = Workspace.contraction(norm, previousNorm, work.size);
        previousNorm = norm;
    }

    private boolean attempt(Workspace work) {
        work.step.alpha = 1 / stepLength;
        work.projectStep(work.x, stepLength, work.value, trial);
        double norm = Vectors.distance(trial, work.x);
        boolean defined = work.tryEvaluate(trial, work.nextValue);
        double change = defined ? stepLength * Vectors.distance(work.nextValue, work.value) : Double.POSITIVE_INFINITY;
        work.reportInner(
                work.x, trial, norm, searches ? change : Double.NaN, searches ? STEP_SHARE * norm : Double.NaN);
        if (!defined || (searches && change > STEP_SHARE * norm)) {
            return giveUpUnlessSearching();
        }
        work.projectStep(work.x, stepLength, work.nextValue, work.next);
        work.reportInner(trial, work.next, Vectors.distance(work.next, trial), Double.NaN, Double.NaN);
        return work.tryEvaluate(work.next, work.nextValue) || giveUpUnlessSearching();
    }

    private boolean giveUpUnlessSearching() {
        if (!searches || stepLength == 0) {
            throw new Halt(Status.UNDEFINED);
        }
        return false;
    }

    @Override
    public Optional<Constants> constants() {
        return searches
                ? Optional.empty()
                : Optional.of(new Constants(lipschitz, 1 / stepLength, Double.NaN, Double.NaN));
    }

    @Override
    public List<String> warnings() {
        return Double.isFinite(lipschitz) && stepLength * lipschitz >= 1
                ? List.of("The step ρ is not below 1/L = " + Numbers.brief(1 / lipschitz)
                        + ", so convergence is not guaranteed.")
                : List.of();
    }
}
