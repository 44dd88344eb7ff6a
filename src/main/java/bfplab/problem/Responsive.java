package bfplab.problem;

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
}
