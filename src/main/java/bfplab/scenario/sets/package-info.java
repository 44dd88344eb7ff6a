/** The kinds of feasible set, a file each. */
@NullMarked
package bfplab.scenario.sets;

import org.jspecify.annotations.NullMarked;
