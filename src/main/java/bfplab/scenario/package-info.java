/** The immutable description of a run, its defaults and its validation. */
@NullMarked
package bfplab.scenario;

import org.jspecify.annotations.NullMarked;
