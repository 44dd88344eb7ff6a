package bfplab.problem;

import bfplab.expression.Gradient;
import bfplab.expression.Tape;
import bfplab.problem.moves.BetterMoveSearch;
import java.util.Arrays;

/** What a player maximises: its typed profit, or minus its typed cost. */
record TypedPayoff(Formula formula, double sign, Gradient slopes, Tape kinks) implements BetterMoveSearch.Payoff {
    TypedPayoff(Formula formula, boolean maximizes, Gradient slopes) {
        this(formula, maximizes ? 1 : -1, slopes, new Tape(formula.term().switches()));
    }

    @Override
    public double at(double[] x) {
        return sign * formula.evaluate(x);
    }

    @Override
    public double[] gradient(double[] x) {
        double[] gradient = new double[x.length];
        slopes.evaluate(x, gradient);
        Arrays.setAll(gradient, i -> sign * gradient[i]);
        return gradient;
    }

    @Override
    public double sizeOfTerms(double[] x) {
        return formula.sizeOfTerms(x);
    }

    @Override
    public double[] switches(double[] x) {
        return kinks.values(x);
    }
}
