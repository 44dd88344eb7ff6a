/** The demand curves, a file each. */
@NullMarked
package bfplab.scenario.problems.market.demands;

import org.jspecify.annotations.NullMarked;
