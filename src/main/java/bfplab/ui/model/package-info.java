/** The state that the panes share. It lives on the FX thread, and needs no window. */
@NullMarked
package bfplab.ui.model;

import org.jspecify.annotations.NullMarked;
