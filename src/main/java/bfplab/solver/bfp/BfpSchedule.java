package bfplab.solver.bfp;

import bfplab.parameter.Values;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.solver.AlphaPolicy;
import bfplab.solver.EpsilonPolicy;
import bfplab.solver.InnerStop;
import bfplab.solver.ProximalStepPolicy;
import bfplab.solver.run.CommonParameters;
import java.util.ArrayList;
import java.util.List;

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

    final InnerStop innerStop;

    private final AlphaPolicy alphaPolicy;
    private final ProximalStepPolicy stepPolicy;
    private final EpsilonPolicy epsilonPolicy;
    private final double tolerance;

    BfpSchedule(double lipschitz, Values given) {
        this.lipschitz = lipschitz;
        innerStop = given.get(Bfp.INNER_STOP);
        alphaPolicy = given.get(Bfp.ALPHA);
        stepPolicy = given.get(Bfp.PROXIMAL_STEP);
        epsilonPolicy = given.get(Bfp.EPSILON);
        tolerance = given.get(CommonParameters.TOLERANCE);
        int limit = given.get(CommonParameters.MAX_ITERATIONS);
        if (alphaPolicy instanceof AlphaPolicy.OfFormula || epsilonPolicy instanceof EpsilonPolicy.OfFormula) {
            for (long k = 0; k < limit; k += 1 + k / CHECKED_ONE_BY_ONE * (CHECKED_ONE_BY_ONE / 10)) {
                moveTo((int) k);
            }
        }
        moveTo(0);
    }

    void moveTo(int k) {
        epsilon = epsilonPolicy.at(k, tolerance);
        boolean optimal = alphaPolicy instanceof AlphaPolicy.Optimal;
        if (!optimal) {
            alpha = CommonParameters.alphaAt(alphaPolicy, k);
        }
        double limit = (optimal ? 1 : Math.sqrt(2 * alpha) - 1) / lipschitz;
        if (stepPolicy instanceof ProximalStepPolicy.Fraction fraction) {
            proximalStep = fraction.value() * limit;
        } else if (stepPolicy instanceof ProximalStepPolicy.Constant constant) {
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

    List<String> warnings() {
        List<String> warnings = new ArrayList<>(CommonParameters.warnings(alphaPolicy));
        if (epsilonPolicy instanceof EpsilonPolicy.OfFormula typed) {
            warnings.addAll(typed.formula().warnings());
        }
        if (!epsilonPolicy.looksSummable()) {
            warnings.add(
                    "εₖ does not look summable, so convergence is not guaranteed. Make it decrease faster than 1/k.");
        }
        return warnings;
    }

    private boolean needsContraction() {
        return !(innerStop instanceof InnerStop.Steps);
    }

    private InvalidInputException notContracting(int k, double limit, boolean optimal) {
        String cause = "The inner map does not contract" + (k > 0 ? " at k = " + k : "");
        String alphaKey = CommonParameters.alphaKey(alphaPolicy);
        if (!optimal && alpha <= 0.5) {
            return new InvalidInputException(
                    alphaKey,
                    cause + " for any cₖ, since αₖ = " + Numbers.brief(alpha)
                            + ". Use an αₖ above 0.5; the paper uses 1.1.");
        }
        cause += ": δₖ = " + Numbers.rounded(contraction, 4) + ". ";
        if (optimal || proximalStep < limit / 2) {
            return new InvalidInputException(
                    optimal ? "c.value" : alphaKey, cause + "Use a smaller " + (optimal ? "cₖ." : "αₖ."));
        }
        return new InvalidInputException(
                "c.value",
                cause
                        + (stepPolicy instanceof ProximalStepPolicy.Fraction
                                ? "Use a θ below 1. Keep cₖ below " + Numbers.rounded(limit, 4) + "."
                                : "Keep cₖ below " + Numbers.rounded(limit, 4) + ", or raise αₖ."));
    }
}
