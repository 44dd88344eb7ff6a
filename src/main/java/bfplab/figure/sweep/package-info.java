/** A sweep as curves or as a heat map. */
@NullMarked
package bfplab.figure.sweep;

import org.jspecify.annotations.NullMarked;
