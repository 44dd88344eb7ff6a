/** A run, its bounded record, and the replay of any step. */
@NullMarked
package bfplab.experiment.trace;

import org.jspecify.annotations.NullMarked;
