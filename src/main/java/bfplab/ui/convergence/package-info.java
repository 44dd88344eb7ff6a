/** The four charts, and the comparison of runs. */
@NullMarked
package bfplab.ui.convergence;

import org.jspecify.annotations.NullMarked;
