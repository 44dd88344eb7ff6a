/** The charts of runs, and the figures and animations that are assembled from all charts. */
@NullMarked
package bfplab.figure;

import org.jspecify.annotations.NullMarked;
