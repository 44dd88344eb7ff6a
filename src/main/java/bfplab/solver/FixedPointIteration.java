package bfplab.solver;

import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.problem.Require;
import bfplab.problem.VariationalInequality;
import bfplab.problem.Vectors;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * x ← P(x − F(x)/α). This is Algorithm 1 when α is chosen to make it a contraction, and the projection method with
 * ρ = 1/α. Where α is not known in advance it is raised until the steps contract, after Remark 3.2.
 */
final class FixedPointIteration implements Iteration {
    private final IntToDoubleFunction plannedAlpha;
    private final double firstAlpha;
    private final double lipschitz;
    private final double modulus;
    /** α is raised no further than this; 0 keeps it as planned. */
    private final double ceiling;

    private final boolean stopsByBound;
    private double raisedAlpha;
    private double previousNorm;
    private double errorBound;

    private FixedPointIteration(
            IntToDoubleFunction plannedAlpha, double lipschitz, double modulus, double ceiling, boolean stopsByBound) {
        this.plannedAlpha = plannedAlpha;
        this.firstAlpha = plannedAlpha.applyAsDouble(0);
        this.lipschitz = lipschitz;
        this.modulus = modulus;
        this.ceiling = ceiling;
        this.stopsByBound = stopsByBound;
    }

    static Iteration banach(VariationalInequality problem, SolverSettings settings) {
        double lipschitz = settings.lipschitzOf(problem.operator());
        double modulus = settings.modulusOf(problem.operator());
        Require.that(
                modulus <= lipschitz * (1 + 1e-9),
                "modulus",
                modulus,
                "a β that is at most L = " + Numbers.brief(lipschitz));
        boolean proven = modulus > 0 && Double.isFinite(lipschitz);
        double best = proven ? lipschitz * (lipschitz / modulus) : 0;
        IntToDoubleFunction alpha = k -> best;
        if (settings.alpha() instanceof AlphaPolicy.Constant constant) {
            alpha = k -> contracting("alpha.value", constant.value(), best);
        } else if (settings.alpha() instanceof AlphaPolicy.OfFormula formula) {
            alpha = k -> contracting("alpha.expression", formula.at(k), best);
        }
        return new FixedPointIteration(alpha, lipschitz, modulus, proven ? 0 : Double.POSITIVE_INFINITY, proven);
    }

    private static double contracting(String key, double alpha, double best) {
        if (alpha <= best / 2) {
            throw new InvalidInputException(
                    key,
                    "The map is not proven to contract with α = " + Numbers.brief(alpha) + ". Use an α above L²/(2β) = "
                            + Numbers.rounded(best / 2, 4) + "; the best is " + Numbers.rounded(best, 4) + ".");
        }
        return alpha;
    }

    /** With no ρ given it starts from 1/(2L), and falls towards the proven β/L² if the steps fail to contract. */
    static Iteration projection(VariationalInequality problem, SolverSettings settings) {
        double lipschitz = settings.lipschitzOf(problem.operator());
        double modulus = settings.modulusOf(problem.operator());
        if (settings.step().isPresent()) {
            return new FixedPointIteration(k -> 1 / settings.step().orElseThrow(), lipschitz, modulus, 0, false);
        }
        if (!Double.isFinite(lipschitz)) {
            return new FixedPointIteration(k -> 0, lipschitz, modulus, Double.POSITIVE_INFINITY, false);
        }
        return new FixedPointIteration(
                k -> 2 * lipschitz, lipschitz, modulus, modulus > 0 ? lipschitz * (lipschitz / modulus) : 0, false);
    }

    @Override
    public void advance(int k, Workspace work) {
        double alpha = Math.max(plannedAlpha.applyAsDouble(k), raisedAlpha);
        if (alpha == 0) {
            alpha = 1 / work.guessStepLength();
        }
        double norm;
        while (true) {
            work.step.alpha = alpha;
            work.projectStep(work.x, 1 / alpha, work.value, work.next);
            norm = Vectors.distance(work.next, work.x);
            work.reportInner(work.x, work.next, norm, Double.NaN, Double.NaN);
            if (alpha >= ceiling) {
                work.evaluate(work.next, work.nextValue);
                break;
            }
            if (work.tryEvaluate(work.next, work.nextValue) && contracts(work, alpha, norm)) {
                break;
            }
            alpha = Math.min(2 * alpha, ceiling);
            previousNorm = 0;
        }
        raisedAlpha = ceiling > 0 ? alpha : 0;
        double delta = contraction(alpha);

        work.step.provenContraction = delta;
        work.step.observedContraction = Workspace.contraction(norm, previousNorm, work.size);
        previousNorm = norm;
        if (stopsByBound) {
            boolean sameMap = k > 0 && alpha == plannedAlpha.applyAsDouble(k - 1);
            errorBound = delta * (sameMap ? errorBound : norm / (1 - delta));
            work.step.paperStopValue = errorBound;
        }
    }

    /** x − F(x)/α draws this pair of points together if ‖ΔF‖² &lt; 2α⟨ΔF, Δx⟩. The test leaves a margin. */
    private static boolean contracts(Workspace work, double alpha, double norm) {
        if (Double.isNaN(Workspace.contraction(norm, norm, work.size))) {
            return true;
        }
        double[] change = work.scratch;
        Vectors.descend(work.nextValue, 1, work.value, change);
        double product = 0;
        for (int i = 0; i < change.length; i++) {
            product += change[i] * (work.next[i] - work.x[i]);
        }
        return Vectors.dot(change, change) <= 1.5 * alpha * Math.abs(product);
    }

    /** Equation (3.1). */
    private double contraction(double alpha) {
        double ratio = lipschitz / alpha;
        return Double.isFinite(ratio) ? Math.sqrt(Math.max(0, 1 - 2 * modulus / alpha + ratio * ratio)) : Double.NaN;
    }

    @Override
    public Optional<Constants> constants() {
        return firstAlpha > 0
                ? Optional.of(new Constants(lipschitz, firstAlpha, Double.NaN, contraction(firstAlpha)))
                : Optional.empty();
    }
}
