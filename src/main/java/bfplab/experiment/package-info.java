/** Runs and their traces, comparisons, sweeps and the paper's tables. */
@NullMarked
package bfplab.experiment;

import org.jspecify.annotations.NullMarked;
