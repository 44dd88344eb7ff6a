/** Methods that are written in the expression language. */
@NullMarked
package bfplab.solver.typed;

import org.jspecify.annotations.NullMarked;
