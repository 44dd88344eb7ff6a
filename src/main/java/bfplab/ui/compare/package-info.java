/** The Compare tab's pinned runs. */
@NullMarked
package bfplab.ui.compare;

import org.jspecify.annotations.NullMarked;
