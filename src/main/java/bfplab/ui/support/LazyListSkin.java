package bfplab.ui.support;

import java.util.stream.Collectors;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import javafx.scene.text.Text;

/**
 * The stylesheet's skin for drop-downs, which styles a list only when it is first opened. JavaFX's own builds every row
 * just to measure it.
 */
public final class LazyListSkin<T> extends ComboBoxListViewSkin<T> {
    private final ComboBox<T> box;
    private boolean hasOpened;

    public LazyListSkin(ComboBox<T> box) {
        super(box);
        this.box = box;
        getChildren().remove(getPopupContent());
    }

    @Override
    public void show() {
        if (!hasOpened) {
            hasOpened = true;
            getChildren().add(getPopupContent());
            getPopupContent().applyCss();
        }
        super.show();
    }

    @Override
    protected double computePrefWidth(double height, double top, double right, double bottom, double left) {
        Labeled shown = (Labeled) getDisplayNode();
        Text measurer = new Text(
                box.getItems().stream().map(box.getConverter()::toString).collect(Collectors.joining("\n")));
        measurer.setFont(shown.getFont());
        double arrow = getChildren().stream()
                .filter(part -> part.getStyleClass().contains("arrow-button"))
                .mapToDouble(part -> part.prefWidth(-1))
                .sum();
        return Math.ceil(left
                + shown.snappedLeftInset()
                + measurer.getLayoutBounds().getWidth()
                + shown.getFont().getSize()
                + arrow
                + right);
    }
}
