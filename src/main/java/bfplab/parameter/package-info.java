/** Settings that describe themselves. Readers, defaults, the pane, captions and sweep lists follow from them. */
@NullMarked
package bfplab.parameter;

import org.jspecify.annotations.NullMarked;
