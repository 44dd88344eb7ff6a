/** Lays figures out and paints them on any surface. Nothing here knows JavaFX. */
@NullMarked
package bfplab.paint;

import org.jspecify.annotations.NullMarked;
