/** The comparison of many methods on many problems. */
@NullMarked
package bfplab.ui.study;

import org.jspecify.annotations.NullMarked;
