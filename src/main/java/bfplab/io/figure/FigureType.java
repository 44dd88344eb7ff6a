package bfplab.io.figure;

import bfplab.io.text.TextFiles;
import bfplab.paint.Java2d;
import bfplab.plot.ChartKind;
import bfplab.problem.InvalidInputException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The kinds of figure file, for the export dialog and the commands alike. */
public enum FigureType {
    PNG("png", "PNG image"),
    PDF("pdf", "PDF, vector"),
    SVG("svg", "SVG, vector"),
    GIF("gif", "GIF animation"),
    TEX("tex", "LaTeX, pgfplots");

    private final String ending;
    private final String title;

    FigureType(String ending, String title) {
        this.ending = ending;
        this.title = title;
    }

    public static Optional<FigureType> of(Path file) {
        return Stream.of(values())
                .filter(type -> TextFiles.hasEnding(file, type.ending))
                .findAny();
    }

    public static String endings() {
        return Stream.of(values()).map(type -> "." + type.ending).collect(Collectors.joining(", "));
    }

    /** The scenario in a figure's file, or nothing if the file is no figure. */
    public static Optional<String> scenarioIn(byte[] bytes) {
        if (Png.isPng(bytes)) {
            return Optional.of(Png.readScenario(bytes));
        }
        if (TextFiles.startsWith(bytes, '%', 'P', 'D', 'F')) {
            try {
                return Optional.of(PdfAttachment.read(bytes).orElseThrow(() -> noScenario("PDF")));
            } catch (NoClassDefFoundError missing) {
                throw new InvalidInputException(
                        "",
                        "Reading a PDF needs the optional library org.apache.pdfbox:pdfbox. Add it to your project's dependencies.",
                        missing);
            }
        }
        if (TextFiles.beginsWith(bytes, '<')) {
            return Optional.of(SvgMetadata.read(bytes).orElseThrow(() -> noScenario("SVG")));
        }
        if (TextFiles.startsWith(bytes, 'G', 'I', 'F', '8')) {
            throw noScenario("GIF");
        }
        return Optional.empty();
    }

    static InvalidInputException noScenario(String kind) {
        return new InvalidInputException(
                "",
                "This " + kind
                        + " does not contain a scenario. Only a PNG, PDF or SVG exported by BFP Lab contains one, and editing the figure may remove it. Open the original figure or a scenario file.");
    }

    public String ending() {
        return ending;
    }

    public String title() {
        return title;
    }

    public boolean carriesExperiment() {
        return this != GIF && this != TEX;
    }

    public boolean canDraw(ChartKind chart) {
        return this == GIF ? chart.showsARun() : this != TEX || PgfPlots.canDraw(chart);
    }

    /** A switch, so that each format's library is loaded only when it is used. */
    public void write(Path file, Export export) {
        switch (this) {
            case PNG ->
                Png.write(
                        file,
                        Java2d.image(export.figure(), export.format()),
                        export.format().dpi(),
                        export.figure().experiment());
            case PDF -> Pdf.write(file, export);
            case SVG -> Svg.write(file, export);
            case GIF -> Gif.write(file, export);
            case TEX -> PgfPlots.write(file, export);
        }
    }
}
