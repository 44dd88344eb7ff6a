/** The paper's tables beside ours. */
@NullMarked
package bfplab.ui.tables;

import org.jspecify.annotations.NullMarked;
