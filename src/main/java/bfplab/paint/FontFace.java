package bfplab.paint;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;

/** The bundled typefaces, so that a figure is the same on every machine. */
public enum FontFace {
    REGULAR("DejaVuSans"),
    ITALIC("DejaVuSans-Oblique"),
    BOLD("DejaVuSans-Bold");

    public static final String FAMILY = "DejaVu Sans";

    private final String file;

    FontFace(String file) {
        this.file = file;
    }

    public InputStream open() {
        return requireNonNull(FontFace.class.getResourceAsStream("/bfplab/fonts/" + file + ".ttf"), file);
    }
}
