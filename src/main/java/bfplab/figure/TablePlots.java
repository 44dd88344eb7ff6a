package bfplab.figure;

import bfplab.experiment.paper.PaperTables;
import bfplab.plot.Layer;
import bfplab.plot.Pen;
import bfplab.plot.Plot;
import bfplab.plot.Scale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The outer iterations of each market in the paper's tables, beside ours. */
public final class TablePlots {
    private TablePlots() {}

    /** Each row is sorted, since our markets are not the paper's. */
    public static Plot of(List<PaperTables.Row> rows, int table) {
        double[] rank =
                IntStream.rangeClosed(1, PaperTables.MARKETS).asDoubleStream().toArray();
        List<PaperTables.Row> chosen =
                rows.stream().filter(row -> row.table() == table).toList();
        List<Layer> layers = new ArrayList<>();
        for (PaperTables.Row row : chosen) {
            layers.add(Layer.Curve.path(
                    row.reading().title(),
                    Pen.ofVariable(layers.size()).weighted(0.8),
                    Layer.Mark.DOT,
                    rank,
                    Arrays.stream(row.outer()).sorted().toArray()));
        }
        return new Plot(
                "Table " + table + ", n = " + chosen.get(0).firms(),
                new Scale("markets, from quickest to slowest", Scale.Kind.WHOLE),
                new Scale("outer iterations", Scale.Kind.LOG),
                layers);
    }
}
