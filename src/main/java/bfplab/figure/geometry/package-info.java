/** A run in the plane of two variables. */
@NullMarked
package bfplab.figure.geometry;

import org.jspecify.annotations.NullMarked;
