/** Answers, traces, sweeps and comparisons as tables. */
@NullMarked
package bfplab.io.table;

import org.jspecify.annotations.NullMarked;
