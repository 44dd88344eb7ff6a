/** Runs and faults in plain words. */
@NullMarked
package bfplab.experiment.words;

import org.jspecify.annotations.NullMarked;
