/** The pane in which the problem and the method are set. */
@NullMarked
package bfplab.ui.settings;

import org.jspecify.annotations.NullMarked;
