/** Sweeps over one or two settings. */
@NullMarked
package bfplab.ui.sweep;

import org.jspecify.annotations.NullMarked;
