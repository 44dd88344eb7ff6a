/** The file formats of figures. */
@NullMarked
package bfplab.io.figure;

import org.jspecify.annotations.NullMarked;
