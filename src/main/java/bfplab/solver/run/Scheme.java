package bfplab.solver.run;

import bfplab.parameter.Parameter;
import bfplab.parameter.Values;
import bfplab.problem.VariationalInequality;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A method's description of itself. It holds no state of a run. */
public interface Scheme {
    /** All that {@link #iteration} may read, in the order of the settings pane. */
    List<Parameter<?>> parameters();

    default Set<Need> needs(Values given) {
        return Set.of();
    }

    /** Checks the parameters against the problem, and allocates nothing large. */
    Iteration iteration(VariationalInequality problem, Values given);

    /** The method as lines that a user can copy and change, if it can be written so. */
    default Optional<Listing> listing(VariationalInequality problem, Values given) {
        return Optional.empty();
    }

    /** The most vectors that a run holds, so that one too large for the heap is refused at once. */
    default int vectors() {
        return 12;
    }
}
