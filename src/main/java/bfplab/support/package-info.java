/** Small helpers that every layer may use. */
@NullMarked
package bfplab.support;

import org.jspecify.annotations.NullMarked;
