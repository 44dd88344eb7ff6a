package bfplab.solver.run;

import bfplab.solver.InnerStep;
import bfplab.solver.Observer;
import bfplab.solver.OuterStep;

/**
 * A run's observer, with the numbers that the run writes and the views of them that the observer gets.
 *
 * @param isPresent whether anyone reads the steps. If not, numbers that serve only them need not be computed
 */
public record ObserverChannel(
        Observer observer,
        boolean isPresent,
        OuterNumbers outer,
        OuterStep outerView,
        InnerNumbers inner,
        InnerStep innerView) {}
