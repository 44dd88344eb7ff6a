/** Algorithm 2 of the paper. */
@NullMarked
package bfplab.solver.bfp;

import org.jspecify.annotations.NullMarked;
