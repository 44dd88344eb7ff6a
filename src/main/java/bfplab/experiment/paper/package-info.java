/** The paper's tables. */
@NullMarked
package bfplab.experiment.paper;

import org.jspecify.annotations.NullMarked;
