/** Tables of firms, as people really save them. */
@NullMarked
package bfplab.io.firms;

import org.jspecify.annotations.NullMarked;
