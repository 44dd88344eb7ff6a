/** The four charts. */
@NullMarked
package bfplab.ui.convergence;

import org.jspecify.annotations.NullMarked;
