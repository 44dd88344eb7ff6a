/** The outer loop of a run, and what a method must offer it. */
@NullMarked
package bfplab.solver.run;

import org.jspecify.annotations.NullMarked;
