package bfplab.solver;

import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.problem.Operator;

/** BFP's α_k, c_k, δ_k and ε_k for one k at a time, refusing choices under which the inner map does not contract. */
final class BfpSchedule {
    /** At the limit itself, rounding may leave δ_k just below 1. */
    private static final double MARGIN = 1e-12;

    private static final int CHECKED_ONE_BY_ONE = 200;

    final double lipschitz;
    double alpha;
    double proximalStep;
    double contraction;
    double epsilon;

    private final SolverSettings settings;

    BfpSchedule(Operator operator, SolverSettings settings) {
        this.settings = settings;
        lipschitz = settings.lipschitzOf(operator);
        boolean needsLipschitz = needsContraction()
                || settings.alpha() instanceof AlphaPolicy.Optimal
                || settings.proximalStep() instanceof ProximalStepPolicy.Fraction;
        if (needsLipschitz && !Double.isFinite(lipschitz)) {
            throw new InvalidInputException(
                    "lipschitz",
                    "bfp needs a finite Lipschitz constant L, but " + operator.whyNoLipschitz()
                            + ". Use the method bfp-adaptive, which needs none, or give L yourself.");
        }
        if (settings.alpha() instanceof AlphaPolicy.OfFormula
                || settings.epsilon() instanceof EpsilonPolicy.OfFormula) {
            for (long k = 0;
                    k < settings.maxIterations();
                    k += 1 + k / CHECKED_ONE_BY_ONE * (CHECKED_ONE_BY_ONE / 10)) {
                moveTo((int) k);
            }
        }
        moveTo(0);
    }

    void moveTo(int k) {
        epsilon = settings.epsilon().at(k, settings.tolerance());
        boolean optimal = settings.alpha() instanceof AlphaPolicy.Optimal;
        if (settings.alpha() instanceof AlphaPolicy.Constant constant) {
            alpha = constant.value();
        } else if (settings.alpha() instanceof AlphaPolicy.OfFormula formula) {
            alpha = formula.at(k);
        }
        double limit = (optimal ? 1 : Math.sqrt(2 * alpha) - 1) / lipschitz;
        if (settings.proximalStep() instanceof ProximalStepPolicy.Fraction fraction) {
            proximalStep = fraction.value() * limit;
        } else if (settings.proximalStep() instanceof ProximalStepPolicy.Constant constant) {
            proximalStep = constant.value();
        }
        double subproblemLipschitz = 1 + proximalStep * lipschitz;
        if (optimal) {
            alpha = subproblemLipschitz * subproblemLipschitz;
        }
        // Proposition 3.2
        contraction =
                Math.sqrt(Math.max(0, 1 - 2 / alpha + subproblemLipschitz * subproblemLipschitz / (alpha * alpha)));
        if (!(proximalStep > 0) || (needsContraction() && !(contraction < 1 - MARGIN))) {
            throw notContracting(k, limit, optimal);
        }
    }

    private boolean needsContraction() {
        return !(settings.innerStop() instanceof InnerStop.Steps);
    }

    private InvalidInputException notContracting(int k, double limit, boolean optimal) {
        String cause = "The inner map does not contract" + (k > 0 ? " at k = " + k : "");
        String alphaKey = settings.alpha() instanceof AlphaPolicy.OfFormula ? "alpha.expression" : "alpha.value";
        if (!optimal && alpha <= 0.5) {
            return new InvalidInputException(
                    alphaKey,
                    cause + " for any cₖ, since αₖ = " + Numbers.brief(alpha)
                            + ". Use an αₖ above 0.5; the paper takes 1.1.");
        }
        cause += ": δₖ = " + Numbers.rounded(contraction, 4) + ". ";
        if (optimal || proximalStep < limit / 2) {
            return new InvalidInputException(
                    optimal ? "c.value" : alphaKey, cause + "Use a smaller " + (optimal ? "cₖ." : "αₖ."));
        }
        String fraction = settings.proximalStep() instanceof ProximalStepPolicy.Fraction
                ? ", which is a fraction below 1."
                : ", or raise αₖ.";
        return new InvalidInputException("c.value", cause + "Keep cₖ below " + Numbers.rounded(limit, 4) + fraction);
    }
}
