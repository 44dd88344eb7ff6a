/** Files: scenarios, firm tables, PNG, CSV and pgfplots. */
@NullMarked
package bfplab.io;

import org.jspecify.annotations.NullMarked;
