package bfplab.cli;

import bfplab.chart.FxRuntime;
import bfplab.io.figure.PgfPlots;
import bfplab.io.figure.Png;
import bfplab.plot.Figure;
import bfplab.plot.FigureFormat;
import bfplab.problem.InvalidInputException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that size and style a figure. */
final class FigureArguments {
    @Option(names = "--preset", paramLabel = "NAME", description = "slide (the default), column or page.")
    FigureFormat.Preset preset = FigureFormat.Preset.SLIDE;

    @Option(
            names = "--width",
            paramLabel = "PX",
            description = "The width in pixels. Alone, it keeps the preset's shape.")
    @Nullable
    Integer width;

    @Option(names = "--height", paramLabel = "PX", description = "The height in pixels.")
    @Nullable
    Integer height;

    @Option(names = "--dpi", paramLabel = "N", description = "The resolution to write into the file.")
    @Nullable
    Double dpi;

    @Option(names = "--background", paramLabel = "KIND", description = "white (the default), dark or transparent.")
    FigureFormat.Background background = FigureFormat.Background.WHITE;

    @Option(names = "--no-caption", description = "Leave the parameters out.")
    boolean noCaption;

    static boolean hasEnding(Path file, String ending) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    /** Refuses what can be refused before any solving. */
    void check(Path file) {
        if (!hasEnding(file, ".png") && !hasEnding(file, ".tex")) {
            throw new InvalidInputException("--out", "The kind of file is unknown. End the name with .png or .tex.");
        }
        format(1);
    }

    void write(Path file, Figure figure) {
        if (hasEnding(file, ".tex")) {
            PgfPlots.write(file, figure, !noCaption);
        } else {
            FigureFormat format = format(figure.plots().size());
            Png.write(file, FxRuntime.renderWithoutDisplay(figure, format), format.dpi(), figure.experiment());
        }
    }

    private FigureFormat format(int plots) {
        FigureFormat base = preset.format(plots);
        double factor =
                width != null ? (double) width / base.width() : height != null ? (double) height / base.height() : 1;
        return new FigureFormat(
                width != null ? width : (int) Math.round(factor * base.width()),
                height != null ? height : (int) Math.round(factor * base.height()),
                dpi != null ? dpi : base.dpi(),
                background,
                !noCaption);
    }
}
