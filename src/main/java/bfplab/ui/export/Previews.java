package bfplab.ui.export;

import bfplab.figure.Figure;
import bfplab.figure.FigureFormat;
import bfplab.paint.Java2d;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.stage.Screen;

/** Figures as JavaFX images. Any thread may draw them. */
final class Previews {
    private Previews() {}

    /** At the screen's own resolution, since a scaled image would be blurred. */
    static FigureFormat fitting(FigureFormat format, ImageView view) {
        double density = Screen.getPrimary().getOutputScaleX();
        return format.scaled(format.factorToFit(density * view.getFitWidth(), density * view.getFitHeight()));
    }

    static Image image(Figure figure, FigureFormat format) {
        int[] argb =
                Java2d.image(figure, format).getRGB(0, 0, format.width(), format.height(), null, 0, format.width());
        WritableImage image = new WritableImage(format.width(), format.height());
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        format.width(),
                        format.height(),
                        PixelFormat.getIntArgbInstance(),
                        argb,
                        0,
                        format.width());
        return image;
    }
}
