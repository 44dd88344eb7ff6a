/** The kinds of problem, a file each. */
@NullMarked
package bfplab.scenario.problems;

import org.jspecify.annotations.NullMarked;
