/** Reads the cells of an .xlsx workbook, with their types and formats. */
@NullMarked
package bfplab.io.workbook;

import org.jspecify.annotations.NullMarked;
