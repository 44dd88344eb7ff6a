/** The methods that need only a file each. */
@NullMarked
package bfplab.solver.methods;

import org.jspecify.annotations.NullMarked;
