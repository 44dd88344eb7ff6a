package bfplab.cli;

import bfplab.figure.Figure;
import bfplab.figure.FigureEdits;
import bfplab.figure.FigureFormat;
import bfplab.io.figure.Export;
import bfplab.io.figure.FigureType;
import bfplab.plot.Plot;
import bfplab.problem.InvalidInputException;
import bfplab.scenario.DocumentReader;
import bfplab.support.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that size and style a figure. */
final class FigureArguments {
    @Option(names = "--preset", paramLabel = "NAME", description = "slide (the default), column or page.")
    FigureFormat.Preset preset = FigureFormat.Preset.SLIDE;

    @Option(
            names = "--width",
            paramLabel = "PX",
            description =
                    "The width in pixels. Without a height, the preset's shape is kept, within the limits of 200 and 8,000.")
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

    @Option(names = "--no-title", description = "Leave the headings out, as the journal presets do.")
    boolean noTitle;

    @Option(names = "--title", description = "Keep the headings in a journal preset.")
    boolean title;

    @Option(
            names = "--legend",
            paramLabel = "PLACE",
            description = "auto, above, right, top-left, top-right, bottom-left, bottom-right or none.")
    @Nullable
    String legend;

    @Option(names = "--hide", paramLabel = "NAME", description = "A curve to leave out, by its name in the legend.")
    List<String> hidden = new ArrayList<>();

    @Option(
            names = "--text",
            paramLabel = "OLD=NEW",
            description = "Replaces a title, an axis label or a name in the legend. An empty NEW removes it.")
    List<String> texts = new ArrayList<>();

    /** Refuses what can be refused before any solving. */
    FigureType check(Path file) {
        format(List.of());
        return FigureType.of(file)
                .orElseThrow(() -> new InvalidInputException(
                        "--out",
                        "The kind of file is unknown. End the name with one of " + FigureType.endings() + "."));
    }

    void write(Path file, Figure figure) {
        check(file).write(file, Export.still(edited(figure), format(figure.plots())));
    }

    Figure edited(Figure figure) {
        FigureEdits edits = figure.edits()
                .withLegend(DocumentReader.ofTyped("--legend", legend)
                        .choice("--legend", figure.edits().legend()));
        for (String name : hidden) {
            edits = edits.withHidden(known("--hide", figure.names(), name::equals, name), true);
        }
        for (String change : texts) {
            String old = known(
                    "--text",
                    Stream.concat(figure.headingsAndLabels().stream(), figure.names().stream())
                            .toList(),
                    text -> change.startsWith(text + "="),
                    change);
            edits = edits.withText(old, change.substring(old.length() + 1));
        }
        return figure.edited(edits);
    }

    private static String known(String option, List<String> texts, Predicate<String> isMeant, String typed) {
        return texts.stream()
                .filter(isMeant)
                .max(Comparator.comparingInt(String::length))
                .orElseThrow(() -> new InvalidInputException(
                        option,
                        "“" + Spelling.shortened(typed) + "” is not a text in this figure. Choose one of these: "
                                + String.join("; ", texts) + "."));
    }

    FigureFormat format(List<Plot> plots) {
        FigureFormat base = preset.format(plots);
        double factor =
                width != null ? (double) width / base.width() : height != null ? (double) height / base.height() : 1;
        // A side that follows from the other is kept within its limits, so that a refusal names what the user gave.
        return base.sized(
                        width != null ? width : FigureFormat.nearestSide(factor * base.width()),
                        height != null ? height : FigureFormat.nearestSide(factor * base.height()),
                        dpi != null ? dpi : base.dpi())
                .styled(background, !noCaption, !noTitle && (title || base.hasHeadings()));
    }
}
