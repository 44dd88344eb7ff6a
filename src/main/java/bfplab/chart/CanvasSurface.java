package bfplab.chart;

import bfplab.paint.FontFace;
import bfplab.paint.Frame;
import bfplab.paint.Surface;
import bfplab.paint.TextMeasurer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** ChartFX's canvas as a surface. Only the FX thread may use it. */
record CanvasSurface(GraphicsContext graphics) implements Surface {
    private static final double MEASURED_SIZE = 100;
    private static final int MOST_REMEMBERED = 4000;
    private static final Map<FontFace, String> NAMES = new ConcurrentHashMap<>();
    private static final Map<List<Object>, Double> WIDTHS = new HashMap<>();
    private static final Map<List<Object>, Font> FONTS = new HashMap<>();

    static final TextMeasurer MEASURER = (text, face) -> {
        if (WIDTHS.size() > MOST_REMEMBERED) {
            WIDTHS.clear();
        }
        return WIDTHS.computeIfAbsent(List.of(text, face), unseen -> {
            Text sample = new Text(text);
            sample.setFont(font(face, MEASURED_SIZE));
            return sample.getLayoutBounds().getWidth() / MEASURED_SIZE;
        });
    };

    /** Any thread may load a face ahead of its use. */
    static String load(FontFace face) {
        return NAMES.computeIfAbsent(face, wanted -> {
            try (InputStream file = wanted.open()) {
                // With no temporary folder JavaFX loads no font, and the system's own must do.
                return Objects.requireNonNullElse(Font.loadFont(file, MEASURED_SIZE), Font.getDefault())
                        .getName();
            } catch (IOException fault) {
                throw new UncheckedIOException(fault);
            }
        });
    }

    private static Font font(FontFace face, double size) {
        return FONTS.computeIfAbsent(List.of(face, size), unseen -> new Font(load(face), size));
    }

    static Color colourOf(int argb) {
        return Color.rgb((argb >> 16) & 0xFF, (argb >> 8) & 0xFF, argb & 0xFF, (argb >>> 24) / 255.0);
    }

    @Override
    public TextMeasurer measurer() {
        return MEASURER;
    }

    @Override
    public void colour(int argb) {
        graphics.setFill(colourOf(argb));
        graphics.setStroke(graphics.getFill());
    }

    @Override
    public void line(double width, double... dashes) {
        graphics.setLineWidth(width);
        graphics.setLineDashes(dashes);
        graphics.setLineCap(StrokeLineCap.BUTT);
        graphics.setLineJoin(StrokeLineJoin.BEVEL);
    }

    @Override
    public void stroke(double[] x, double[] y) {
        graphics.beginPath();
        boolean isDown = false;
        for (int i = 0; i < x.length; i++) {
            boolean isPoint = !Double.isNaN(x[i] + y[i]);
            if (isPoint && isDown) {
                graphics.lineTo(x[i], y[i]);
            } else if (isPoint) {
                graphics.moveTo(x[i], y[i]);
            }
            isDown = isPoint;
        }
        graphics.stroke();
    }

    @Override
    public void fill(double[] x, double[] y) {
        graphics.fillPolygon(x, y, x.length);
    }

    @Override
    public void fillRect(double x, double y, double width, double height) {
        graphics.fillRect(x, y, width, height);
    }

    @Override
    public void circle(double x, double y, double radius, boolean isFilled) {
        if (isFilled) {
            graphics.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
        } else {
            graphics.strokeOval(x - radius, y - radius, 2 * radius, 2 * radius);
        }
    }

    @Override
    public void text(String text, FontFace face, double size, double x, double y) {
        graphics.setFont(font(face, size));
        graphics.fillText(text, x, Math.rint(y));
    }

    /** A clip on whole pixels costs nothing, where any other makes the canvas draw through a mask. */
    @Override
    public void within(Frame frame, double margin, Runnable drawing) {
        graphics.save();
        graphics.translate(frame.x(), frame.y());
        graphics.beginPath();
        graphics.rect(-margin, -margin, frame.width() + 2 * margin, frame.height() + 2 * margin);
        graphics.clip();
        drawing.run();
        graphics.restore();
    }

    @Override
    public void turned(double x, double y, Runnable drawing) {
        graphics.save();
        graphics.translate(x, y);
        graphics.rotate(-90);
        drawing.run();
        graphics.restore();
    }
}
