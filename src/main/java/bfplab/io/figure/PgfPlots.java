package bfplab.io.figure;

import bfplab.io.text.AtomicFile;
import bfplab.plot.ChartKind;
import bfplab.plot.Figure;
import bfplab.plot.FigureChoice;
import bfplab.plot.Ink;
import bfplab.plot.Layer;
import bfplab.plot.Pen;
import bfplab.plot.Plot;
import bfplab.plot.Scale;
import bfplab.plot.Span;
import bfplab.plot.Thinning;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.scenario.Section;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Convergence charts as a standalone LaTeX file that pdflatex compiles. */
public final class PgfPlots {
    /** TeX's memory holds some tens of thousands of points. */
    private static final int BUCKETS = 120;

    private static final double WIDTH_CM = 8.4;

    private PgfPlots() {}

    public static boolean canDraw(ChartKind chart) {
        return chart != ChartKind.GEOMETRY && chart != ChartKind.SWEEP;
    }

    public static void write(Path file, Figure figure, boolean withCaption) {
        if (!canDraw(FigureChoice.of(figure.experiment().view()).chart())) {
            throw new InvalidInputException(
                    "", "pgfplots output is for the convergence charts and comparisons. Export this chart as a PNG.");
        }
        AtomicFile.writeText(file, out -> out.write(text(figure, withCaption)));
    }

    static String text(Figure figure, boolean withCaption) {
        int columns = Math.min(2, figure.plots().size());
        StringBuilder tex = new StringBuilder("""
                \\IfFileExists{standalone.cls}{\\documentclass[border=4pt]{standalone}}
                  {\\documentclass{article}\\usepackage[margin=1cm]{geometry}\\pagestyle{empty}}
                \\usepackage{pgfplots}
                \\usepgfplotslibrary{groupplots}
                \\pgfplotsset{compat=1.16}
                """);
        for (Ink ink : Ink.values()) {
            tex.append(String.format(Locale.ROOT, "\\definecolor{%s}{HTML}{%06X}\n", colour(ink), ink.rgb(false)));
        }
        tex.append("\\begin{document}\n\\begin{tikzpicture}\n\\begin{groupplot}[group style={group size=" + columns
                + " by " + (figure.plots().size() + 1) / 2
                + ", horizontal sep=2cm, vertical sep=3.6cm},\n  width=" + WIDTH_CM
                + "cm, height=6cm, grid=major, grid style={black!10}, axis lines*=left, unbounded coords=jump,\n"
                + "  scaled ticks=false, max space between ticks=45, legend columns=3, legend cell align=left,\n"
                + "  legend style={at={(0.5,-0.27)}, anchor=north, draw=none, font=\\footnotesize}]\n");
        figure.plots().forEach(plot -> plot(plot, tex));
        tex.append("\\end{groupplot}\n");
        if (!figure.title().isEmpty()) {
            tex.append("\\node[above, font=\\bfseries] at (current bounding box.north) {"
                    + TexText.escape(figure.title()) + "};\n");
        }
        if (withCaption) {
            tex.append("\\node[below, font=\\scriptsize, align=left, text width=" + columns * WIDTH_CM
                    + "cm] at (current bounding box.south) {" + TexText.escape(figure.caption()) + "};\n");
        }
        return tex.append("\\end{tikzpicture}\n\\end{document}\n").toString();
    }

    private static void plot(Plot plot, StringBuilder tex) {
        Frame frame = new Frame(plot.x(), plot.y(), plot.xSpan(), plot.ySpan());
        boolean longNames =
                plot.legend().stream().anyMatch(layer -> layer.name().length() > 18);
        tex.append("\\nextgroupplot[title={" + TexText.escape(plot.title()) + "},"
                + (longNames ? " legend columns=1," : "") + "\n  " + axis("x", plot.x(), frame.xSpan()) + ",\n  "
                + axis("y", plot.y(), frame.ySpan()) + "]\n");
        List<Layer> listed = plot.legend();
        for (Layer layer : plot.layers()) {
            String coordinates = frame.coordinates(layer);
            if (listed.contains(layer)) {
                tex.append("\\addlegendimage{" + style(layer) + (layer instanceof Layer.Band ? ", area legend" : "")
                        + "}\\addlegendentry{" + TexText.escape(layer.name()) + "}\n");
            }
            if (!coordinates.isEmpty() && layer.pen().weight() > 0) {
                tex.append("\\addplot[forget plot, " + style(layer) + "] coordinates {\n" + coordinates + "};\n");
            }
            if (layer instanceof Layer.Curve curve && !frame.zeros(curve).isEmpty()) {
                tex.append("\\addplot[forget plot, only marks, mark=triangle*, mark options={rotate=180}, "
                        + colour(layer.pen().ink()) + "] coordinates {\n" + frame.zeros(curve) + "};\n");
            }
        }
    }

    private static String axis(String name, Scale scale, Span span) {
        return name + "label={" + TexText.escape(scale.label()) + "}, " + name + "min=" + number(span.from()) + ", "
                + name + "max=" + number(span.to())
                + (scale.isLog() ? ", " + name + "mode=log, " + name + "minorticks=false" : "");
    }

    private static String style(Layer layer) {
        Pen pen = layer.pen();
        if (layer instanceof Layer.Band) {
            return "draw=none, fill=" + colour(pen.ink()) + ", fill opacity=" + number(0.24 * pen.weight());
        }
        return colour(pen.ink()) + ", line width=" + number(pen.weight()) + "pt, "
                + switch (pen.dash()) {
                    case SOLID -> "solid";
                    case DASHED -> "densely dashed";
                    case DASH_DOT -> "densely dashdotted";
                    case DOTTED -> "densely dotted";
                };
    }

    private static String colour(Ink ink) {
        return "bfp" + Section.nameOf(ink);
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Numbers.rounded(value, 8) : "nan";
    }

    /** Turns layers into coordinates that TeX's small numbers can hold. */
    private record Frame(Scale x, Scale y, Span xSpan, Span ySpan) {
        String coordinates(Layer layer) {
            if (layer instanceof Layer.Curve curve) {
                return points(curve.x(), curve.y(), thinned(curve.x(), curve.y(), curve.shown()));
            }
            if (layer instanceof Layer.Band band) {
                int[] lower = thinned(band.x(), band.low(), band.shown());
                return points(band.x(), band.high(), thinned(band.x(), band.high(), band.shown()))
                        + points(
                                band.x(),
                                band.low(),
                                IntStream.range(0, lower.length)
                                        .map(i -> lower[lower.length - 1 - i])
                                        .toArray());
            }
            if (layer instanceof Layer.Level level) {
                return point(xSpan.from(), level.y()) + point(xSpan.to(), level.y());
            }
            if (layer instanceof Layer.Rules rules) {
                double[] inView = Arrays.stream(rules.x(), 0, rules.shown())
                        .filter(xSpan::contains)
                        .toArray();
                return inView.length > 60
                        ? ""
                        : Arrays.stream(inView)
                                .mapToObj(at -> point(at, ySpan.from()) + point(at, ySpan.to()) + point(at, Double.NaN))
                                .collect(Collectors.joining());
            }
            return "";
        }

        String zeros(Layer.Curve curve) {
            return points(
                    curve.x(),
                    curve.y(),
                    Arrays.stream(thinned(curve.x(), curve.y(), curve.shown()))
                            .filter(i -> y.isLog() && curve.y()[i] == 0)
                            .toArray());
        }

        private int[] thinned(double[] xs, double[] ys, int size) {
            int[] kept = Arrays.stream(Thinning.indices(xs, ys, size, x, xSpan, BUCKETS))
                    .filter(i -> xs[i] > 0 || (xs[i] == 0 && !x.isLog()))
                    .toArray();
            return Arrays.stream(kept).anyMatch(i -> Double.isFinite(ys[i])) ? kept : new int[0];
        }

        private String points(double[] xs, double[] ys, int[] indices) {
            return Arrays.stream(indices).mapToObj(i -> point(xs[i], ys[i])).collect(Collectors.joining());
        }

        private String point(double across, double up) {
            double value =
                    y.isLog() && up <= 0 ? ySpan.from() : Math.max(y.at(ySpan, -5), Math.min(y.at(ySpan, 6), up));
            return "(" + number(Math.min(across, x.at(xSpan, 6))) + "," + number(value) + ")\n";
        }
    }
}
