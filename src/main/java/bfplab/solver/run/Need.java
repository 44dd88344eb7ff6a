package bfplab.solver.run;

import bfplab.parameter.Values;
import bfplab.problem.DirectlySolvable;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Responsive;
import bfplab.problem.VariationalInequality;

/** What a method may need of a problem beside F and the projection. */
public enum Need {
    LIPSCHITZ,
    MARKET,
    PLAYERS;

    /** How a message begins the remedy for a method that does not suit its problem. */
    public static final String USE_AUTO = "Use the method auto";

    public void check(String method, VariationalInequality problem, Values given) {
        if (this == LIPSCHITZ && !Double.isFinite(CommonParameters.lipschitz(given, problem))) {
            throw new InvalidInputException(
                    CommonParameters.LIPSCHITZ.key(),
                    method + " needs a finite Lipschitz constant L, but "
                            + problem.operator().whyNoLipschitz()
                            + ". " + USE_AUTO + ", which does not need L, or give L yourself.");
        }
        if (this == PLAYERS
                && !(problem.operator() instanceof Responsive game
                        && game.canRespond()
                        && game.set().equals(problem.set()))) {
            throw new InvalidInputException(
                    "method",
                    method + " needs firms or players that each choose within bounds of their own. " + USE_AUTO
                            + " for this problem.");
        }
        if (this == MARKET
                && !(problem.operator() instanceof DirectlySolvable market
                        && market.set().equals(problem.set()))) {
            throw new InvalidInputException(
                    "method", method + " solves markets only. " + USE_AUTO + " for this problem.");
        }
    }
}
