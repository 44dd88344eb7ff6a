/** The run in the plane of two variables. */
@NullMarked
package bfplab.ui.geometry;

import org.jspecify.annotations.NullMarked;
