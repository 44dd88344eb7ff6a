/** Small helpers for panes. */
@NullMarked
package bfplab.ui.support;

import org.jspecify.annotations.NullMarked;
