/** A set that is typed as constraints: reading them, checking them, and projecting on them. */
@NullMarked
package bfplab.problem.constrained;

import org.jspecify.annotations.NullMarked;
