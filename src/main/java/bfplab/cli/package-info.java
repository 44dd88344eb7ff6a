/** The command line, one class a command. */
@NullMarked
package bfplab.cli;

import org.jspecify.annotations.NullMarked;
