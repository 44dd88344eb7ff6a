package bfplab.problem;

import bfplab.support.Internal;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** An operator whose structure gives the solution on its own set without iterating on F. */
public interface DirectlySolvable extends Operator {
    /** The set that {@link #solveDirectly} solves over. */
    ConvexSet set();

    /** The solution, or nothing if there is none. An interrupt ends the work with a {@link CancellationException}. */
    Optional<double[]> solveDirectly();

    /** Whether the problem is known to have other solutions than this one. */
    @Internal
    default boolean hasOtherSolutions(double[] solution) {
        return false;
    }
}
