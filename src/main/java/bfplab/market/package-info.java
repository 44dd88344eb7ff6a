/** The Cournot market: demand, firms, its operator, its direct solution, and profits. */
@NullMarked
package bfplab.market;

import org.jspecify.annotations.NullMarked;
