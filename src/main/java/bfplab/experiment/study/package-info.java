/** Many methods on many problems, as a paper's numerical section compares them. */
@NullMarked
package bfplab.experiment.study;

import org.jspecify.annotations.NullMarked;
