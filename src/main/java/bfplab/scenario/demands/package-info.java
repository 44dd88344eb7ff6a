/** The demand curves, a file each. */
@NullMarked
package bfplab.scenario.demands;

import org.jspecify.annotations.NullMarked;
