/** Tables: firms in, and firms, traces and sweeps out. */
@NullMarked
package bfplab.io.table;

import org.jspecify.annotations.NullMarked;
