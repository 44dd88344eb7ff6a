/** The adaptive method and its parts. */
@NullMarked
package bfplab.solver.adaptive;

import org.jspecify.annotations.NullMarked;
