package bfplab.io.figure;

import bfplab.figure.Figure;
import bfplab.figure.FigureFormat;
import bfplab.figure.RunAnimation;
import bfplab.io.Json;
import bfplab.problem.InvalidInputException;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/**
 * A figure on its way to a file.
 *
 * @param animation asked for only by an animation
 * @param progress takes the share that is done
 */
public record Export(Figure figure, FigureFormat format, Supplier<RunAnimation> animation, DoubleConsumer progress) {
    public static Export still(Figure figure, FigureFormat format) {
        return new Export(
                figure,
                format,
                () -> {
                    throw new InvalidInputException(
                            "", "An animation needs a chart of a run. Export this one as a PNG, SVG or PDF.");
                },
                share -> {});
    }

    String scenario() {
        return Json.toAscii(figure.experiment().toDocument());
    }
}
