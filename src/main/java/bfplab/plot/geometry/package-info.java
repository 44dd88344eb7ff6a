/** A run in the plane of two variables. */
@NullMarked
package bfplab.plot.geometry;

import org.jspecify.annotations.NullMarked;
