/** The one language of formulas and typed methods: its terms, their values and their exact derivatives. */
@NullMarked
package bfplab.expression;

import org.jspecify.annotations.NullMarked;
