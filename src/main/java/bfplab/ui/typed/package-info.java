/** The editor of a typed method. */
@NullMarked
package bfplab.ui.typed;

import org.jspecify.annotations.NullMarked;
