/** All contact with ChartFX: plots on screen, and figures drawn off screen. */
@NullMarked
package bfplab.chart;

import org.jspecify.annotations.NullMarked;
