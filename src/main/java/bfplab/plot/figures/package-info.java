/** The charts of runs, studies and tables, and the figures and films that are assembled from all charts. */
@NullMarked
package bfplab.plot.figures;

import org.jspecify.annotations.NullMarked;
