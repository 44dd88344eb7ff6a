/** Grids of runs over settings. */
@NullMarked
package bfplab.experiment.sweep;

import org.jspecify.annotations.NullMarked;
