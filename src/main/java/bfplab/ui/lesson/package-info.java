/** Lessons beside the live app. */
@NullMarked
package bfplab.ui.lesson;

import org.jspecify.annotations.NullMarked;
