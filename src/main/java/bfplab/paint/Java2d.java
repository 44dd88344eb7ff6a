package bfplab.paint;

import bfplab.figure.Figure;
import bfplab.figure.FigureFormat;
import bfplab.problem.InvalidInputException;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The surface of every file. It needs no display, and any thread may draw. */
public final class Java2d implements Surface {
    private static final float MEASURED_SIZE = 1000;
    private static final Map<FontFace, Font> FONTS = new ConcurrentHashMap<>();
    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

    public static final TextMeasurer MEASURER =
            (text, face) -> (font(face).canDisplayUpTo(text) < 0 ? font(face) : systemFont(face))
                            .deriveFont(MEASURED_SIZE)
                            .getStringBounds(text, UNHINTED)
                            .getWidth()
                    / MEASURED_SIZE;

    static {
        // Otherwise Java2D would open the display, and fight JavaFX for it on macOS.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    private final Function<FontFace, Font> fonts;
    private Graphics2D graphics;

    public Java2d(Graphics2D graphics, Function<FontFace, Font> fonts) {
        this.graphics = graphics;
        this.fonts = fonts;
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    public static BufferedImage image(Figure figure, FigureFormat format) {
        BufferedImage image = new BufferedImage(
                format.width(),
                format.height(),
                format.background() == FigureFormat.Background.TRANSPARENT
                        ? BufferedImage.TYPE_INT_ARGB
                        : BufferedImage.TYPE_INT_RGB);
        new Page(figure, format, MEASURER).paint(new Java2d(image.createGraphics(), Java2d::font));
        return image;
    }

    /** Loads the fonts while another thread solves. */
    public static void warmUp() {
        try {
            Stream.of(FontFace.values()).forEach(face -> MEASURER.width("0", face));
        } catch (InvalidInputException reportedWhenDrawing) {
            FONTS.clear();
        }
    }

    public static Font font(FontFace face) {
        return FONTS.computeIfAbsent(face, wanted -> {
            try (InputStream file = wanted.open()) {
                return Font.createFont(Font.TRUETYPE_FONT, file);
            } catch (IOException | FontFormatException fault) {
                throw new InvalidInputException(
                        "",
                        "The font could not be loaded: " + fault.getMessage()
                                + " Drawing needs a writable temporary folder. On Linux it also needs fontconfig and at least one font.",
                        fault);
            }
        });
    }

    /** For scripts that ours lacks, such as Chinese. */
    private static Font systemFont(FontFace face) {
        return new Font(Font.SANS_SERIF, face == FontFace.BOLD ? Font.BOLD : Font.PLAIN, 1);
    }

    @Override
    public TextMeasurer measurer() {
        return MEASURER;
    }

    @Override
    public void colour(int argb) {
        graphics.setColor(new Color(argb, true));
    }

    @Override
    public void line(double width, double... dashes) {
        float[] lengths = new float[dashes.length];
        IntStream.range(0, dashes.length).forEach(i -> lengths[i] = (float) dashes[i]);
        graphics.setStroke(new BasicStroke(
                (float) width,
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                10,
                lengths.length == 0 ? null : lengths,
                0));
    }

    @Override
    public void stroke(double[] x, double[] y) {
        if (x.length > 1) {
            graphics.draw(path(x, y));
        }
    }

    @Override
    public void fill(double[] x, double[] y) {
        if (x.length > 2) {
            graphics.fill(path(x, y));
        }
    }

    private static Path2D path(double[] x, double[] y) {
        Path2D path = new Path2D.Double();
        boolean isDown = false;
        for (int i = 0; i < x.length; i++) {
            boolean isPoint = !Double.isNaN(x[i] + y[i]);
            if (isPoint && isDown) {
                path.lineTo(x[i], y[i]);
            } else if (isPoint) {
                path.moveTo(x[i], y[i]);
            }
            isDown = isPoint;
        }
        return path;
    }

    @Override
    public void fillRect(double x, double y, double width, double height) {
        graphics.fill(new Rectangle2D.Double(x, y, width, height));
    }

    @Override
    public void circle(double x, double y, double radius, boolean isFilled) {
        Ellipse2D circle = new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
        if (isFilled) {
            graphics.fill(circle);
        } else {
            graphics.draw(circle);
        }
    }

    @Override
    public void text(String text, FontFace face, double size, double x, double y) {
        graphics.setFont(
                (font(face).canDisplayUpTo(text) < 0 ? fonts.apply(face) : systemFont(face)).deriveFont((float) size));
        graphics.drawString(text, (float) x, (float) y);
    }

    @Override
    public void within(Frame frame, double margin, Runnable drawing) {
        from(frame.x(), frame.y(), () -> {
            graphics.clip(
                    new Rectangle2D.Double(-margin, -margin, frame.width() + 2 * margin, frame.height() + 2 * margin));
            drawing.run();
        });
    }

    @Override
    public void turned(double x, double y, Runnable drawing) {
        from(x, y, () -> {
            graphics.rotate(-Math.PI / 2);
            drawing.run();
        });
    }

    private void from(double x, double y, Runnable drawing) {
        Graphics2D outer = graphics;
        graphics = (Graphics2D) outer.create();
        graphics.translate(x, y);
        drawing.run();
        graphics.dispose();
        graphics = outer;
    }
}
