/** The frame of the window: menus, tool bar, tabs, keys and the status line. */
@NullMarked
package bfplab.ui.shell;

import org.jspecify.annotations.NullMarked;
