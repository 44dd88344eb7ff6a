/** The editable table of firms. */
@NullMarked
package bfplab.ui.firms;

import org.jspecify.annotations.NullMarked;
