/** Outputs, profits and prices at an iterate. */
@NullMarked
package bfplab.ui.market;

import org.jspecify.annotations.NullMarked;
