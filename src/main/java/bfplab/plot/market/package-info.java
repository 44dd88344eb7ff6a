/** The market diagram, and a firm's profit. */
@NullMarked
package bfplab.plot.market;

import org.jspecify.annotations.NullMarked;
