/** What each chart shows, as plain data that the window, a PNG and a pgfplots file all draw from. */
@NullMarked
package bfplab.plot;

import org.jspecify.annotations.NullMarked;
