package bfplab.problem;

import bfplab.support.Internal;
import java.util.List;
import java.util.Optional;

/** The map F of a variational inequality. A lambda will do; the other methods let solvers do better. */
@FunctionalInterface
public interface Operator {
    /** Writes F(x) to {@code value}, with NaN where F is undefined. Solvers call it only at feasible points. */
    void evaluate(double[] x, double[] value);

    /** An upper bound L on ‖F(x) − F(y)‖/‖x − y‖ over the set, or infinity if none is known. */
    default double lipschitz() {
        return Double.POSITIVE_INFINITY;
    }

    /** Why {@link #lipschitz} is infinite, as a clause for an error message. */
    default String whyNoLipschitz() {
        return "the operator does not state one";
    }

    /** A lower bound β on the modulus of strong monotonicity, or 0 if none is known. */
    default double modulus() {
        return 0;
    }

    /** Writes the Jacobian's diagonal at x and returns true, or returns false if it is not offered. */
    default boolean diagonal(double[] x, double[] diagonal) {
        return false;
    }

    /** The Jacobian at x, if it is offered. Without one, {@code newton} takes differences. */
    default Optional<Jacobian> jacobian(double[] x) {
        return Optional.empty();
    }

    /** Whether F may have jumps, on which no method can settle. */
    default boolean mayJump() {
        return false;
    }

    /** Whether F is known to be affine, so that its Jacobian is the same everywhere. */
    @Internal
    default boolean isAffine() {
        return false;
    }

    /** Whether we worked F out from profits or payoffs, so that the user cannot have given it the wrong sign. */
    @Internal
    default boolean isDerived() {
        return false;
    }

    /** Doubts about how the operator was stated, which every run passes on. */
    default List<String> warnings() {
        return List.of();
    }

    /** What a reader must know to understand x as an answer. */
    @Internal
    default List<String> notes(double[] x) {
        return List.of();
    }
}
