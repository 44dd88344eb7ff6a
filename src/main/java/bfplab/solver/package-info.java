/** The methods, their parameter policies, and the one driver that owns the loop, the stop and cancellation. */
@NullMarked
package bfplab.solver;

import org.jspecify.annotations.NullMarked;
