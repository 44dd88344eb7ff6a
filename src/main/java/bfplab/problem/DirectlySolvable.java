package bfplab.problem;

import bfplab.support.Internal;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** An operator whose structure gives the solution on its own set without iterating on F. */
public interface DirectlySolvable extends Operator {
    /** {@return the set that {@link #solveDirectly} solves over} */
    ConvexSet set();

    /**
     * Solves the variational inequality of this operator on {@link #set}.
     *
     * @return a solution, or empty if none was found
     * @throws CancellationException if the thread is interrupted during the work
     */
    Optional<double[]> solveDirectly();

    /** Whether the problem is known to have other solutions than this one. */
    @Internal
    default boolean hasOtherSolutions(double[] solution) {
        return false;
    }
}
