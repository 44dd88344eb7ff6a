/** The second-order method: F is linearised, and the affine problem solved by active sets or an interior point method. */
@NullMarked
package bfplab.solver.newton;

import org.jspecify.annotations.NullMarked;
