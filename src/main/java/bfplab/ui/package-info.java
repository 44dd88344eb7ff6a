/** The window. Each sub-package is a pane: its FXML, a thin controller, and a view model where it has logic. */
@NullMarked
package bfplab.ui;

import org.jspecify.annotations.NullMarked;
