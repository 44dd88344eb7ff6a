/** The export dialog. */
@NullMarked
package bfplab.ui.export;

import org.jspecify.annotations.NullMarked;
