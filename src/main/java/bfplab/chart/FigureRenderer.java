package bfplab.chart;

import bfplab.io.figure.Png;
import bfplab.plot.Figure;
import bfplab.plot.FigureFormat;
import bfplab.plot.Ink;
import javafx.geometry.Insets;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;

/** Draws a figure off screen. It is laid out at full size with scaled type, since a scaled snapshot would be blurred. */
public final class FigureRenderer {
    private static final int LAYOUT_PASSES = 4;
    private static final double LEAST_PRINTED_POINTS = 7.5;

    private FigureRenderer() {}

    /** Must be called on the FX thread. */
    public static WritableImage render(Figure figure, FigureFormat format) {
        Look look = new Look(format.background() == FigureFormat.Background.DARK, fontSize(figure, format), false);
        PlotGrid grid = new PlotGrid();
        grid.setLook(look);
        VBox.setVgrow(grid, Priority.ALWAYS);
        VBox page = new VBox(6 * look.scale());
        page.setPadding(new Insets(10 * look.scale()));
        page.setStyle("-fx-background-color:transparent");
        if (!figure.title().isEmpty()) {
            page.getChildren()
                    .add(text(figure.title(), look.textStyle(1.25, Ink.TEXT) + "-fx-font-weight:bold;", format));
        }
        page.getChildren().add(grid);
        if (format.hasCaption()) {
            page.getChildren().add(text(figure.caption(), look.textStyle(0.82, Ink.GREY), format));
        }
        Scene scene = new Scene(
                page,
                format.width(),
                format.height(),
                format.background() == FigureFormat.Background.TRANSPARENT ? Color.TRANSPARENT : look.background());
        page.resize(format.width(), format.height());
        grid.show(figure.plots());
        for (int pass = 0; pass < LAYOUT_PASSES; pass++) {
            grid.views().forEach(PlotView::layOutOffScreen);
        }
        return scene.snapshot(null);
    }

    public static Png.Pixels pixels(Image image) {
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] argb = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
        return new Png.Pixels(width, height, argb);
    }

    /** In proportion to a plot's size, but readable in print where there is room. */
    private static double fontSize(Figure figure, FigureFormat format) {
        int plots = figure.plots().size();
        int columns = PlotGrid.columns(plots, format.width(), format.height());
        double proportional = Math.min(
                format.width() / (plots == 1 ? 56.0 : 42.0 * columns),
                format.height() * columns / (plots == 1 ? 36.0 : 26.0 * plots));
        return Math.max(proportional, Math.min(LEAST_PRINTED_POINTS * format.dpi() / 72, 1.5 * proportional));
    }

    private static Label text(String content, String style, FigureFormat format) {
        Label label = new Label(content.replace(" = ", "\u00A0=\u00A0"));
        label.setMnemonicParsing(false);
        label.setStyle(style);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxHeight(format.height() / 4.0);
        return label;
    }
}
