package bfplab.problem;

import bfplab.support.Internal;
import java.util.Optional;

/** The operator of a game whose players can each work out their best answer to the others. */
public interface Responsive extends Operator {
    /** {@return the set of the players' feasible choices, all taken together} */
    ConvexSet set();

    /**
     * {@return whether {@link #bestResponses} can be used} It is false if the players share constraints, since their
     * answers together may then not be feasible. The default is true.
     */
    default boolean canRespond() {
        return true;
    }

    /**
     * Computes every player's best response to the choices of the others.
     *
     * @param x the choices of all players, which must not be changed
     * @param responses receives the responses in the order of x, with NaN for a player that has none
     */
    void bestResponses(double[] x, double[] responses);

    /**
     * Looks for a reason why a solution of the variational inequality is not an equilibrium.
     *
     * @param x the solution, which must not be changed
     * @return the reason as a message for the user, or empty if none was found. An empty answer is not a proof
     */
    default Optional<String> doubt(double[] x) {
        return Optional.empty();
    }

    /** x after each player in turn has made a better move that the slopes at x do not show, if any player has one. */
    @Internal
    default Optional<double[]> afterBetterMoves(double[] x) {
        return Optional.empty();
    }

    @Internal
    @Override
    default boolean isDerived() {
        return true;
    }
}
