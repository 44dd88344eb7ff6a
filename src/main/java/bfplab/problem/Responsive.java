package bfplab.problem;

import bfplab.support.Internal;
import java.util.Optional;

/** The operator of a game whose players can each work out their best answer to the others. */
public interface Responsive extends Operator {
    ConvexSet set();

    /** False if the players share constraints, so that their answers together may not be feasible. */
    default boolean canRespond() {
        return true;
    }

    /** Writes every player's best response to the others' choices in x, or NaN for one that has none. */
    void bestResponses(double[] x, double[] responses);

    /** Why a solution of the variational inequality is no equilibrium, if that can be seen. */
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
