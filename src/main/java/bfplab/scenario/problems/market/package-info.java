/** The Cournot market as a kind of problem. */
@NullMarked
package bfplab.scenario.problems.market;

import org.jspecify.annotations.NullMarked;
