/** Operators, feasible sets and the variational inequality that joins them. */
@NullMarked
package bfplab.problem;

import org.jspecify.annotations.NullMarked;
