/** Text and bytes to and from the disk, whole or not at all. */
@NullMarked
package bfplab.io.text;

import org.jspecify.annotations.NullMarked;
