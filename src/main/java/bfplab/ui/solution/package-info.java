/** The Solution tab. */
@NullMarked
package bfplab.ui.solution;

import org.jspecify.annotations.NullMarked;
