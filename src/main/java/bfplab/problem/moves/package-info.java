/** The search for a move by which a player gains at a point that meets the first-order conditions. */
@NullMarked
package bfplab.problem.moves;

import org.jspecify.annotations.NullMarked;
