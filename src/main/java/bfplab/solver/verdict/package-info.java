/** Whether a run has converged, and if not, why. */
@NullMarked
package bfplab.solver.verdict;

import org.jspecify.annotations.NullMarked;
