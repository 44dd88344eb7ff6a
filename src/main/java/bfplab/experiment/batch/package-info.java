/** What sweeps and comparisons share: many runs, and how each ended. */
@NullMarked
package bfplab.experiment.batch;

import org.jspecify.annotations.NullMarked;
