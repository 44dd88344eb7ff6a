/** The current step, explained. */
@NullMarked
package bfplab.ui.step;

import org.jspecify.annotations.NullMarked;
