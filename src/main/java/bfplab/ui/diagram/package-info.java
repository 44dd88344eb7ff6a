/** The tab of a problem's own charts. */
@NullMarked
package bfplab.ui.diagram;

import org.jspecify.annotations.NullMarked;
