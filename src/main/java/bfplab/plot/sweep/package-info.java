/** A sweep as curves or as a heat map. */
@NullMarked
package bfplab.plot.sweep;

import org.jspecify.annotations.NullMarked;
