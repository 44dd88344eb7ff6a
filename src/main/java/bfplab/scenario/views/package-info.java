/** What a kind of problem can show, as plain data. */
@NullMarked
package bfplab.scenario.views;

import org.jspecify.annotations.NullMarked;
