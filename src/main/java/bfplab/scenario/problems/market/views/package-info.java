/** A market's charts, tables and measures. */
@NullMarked
package bfplab.scenario.problems.market.views;

import org.jspecify.annotations.NullMarked;
