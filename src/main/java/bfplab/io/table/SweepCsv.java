package bfplab.io.table;

import bfplab.experiment.SweepAxis;
import bfplab.experiment.sweep.Measure;
import bfplab.experiment.sweep.Sweep;
import bfplab.experiment.sweep.SweepCell;
import bfplab.solver.Status;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A sweep as CSV, one row a run. */
public final class SweepCsv {
    private SweepCsv() {}

    public static void write(Sweep sweep, Writer out) {
        List<Measure> measures = Measure.ALL.stream()
                .filter(measure -> !measure.needsMarket()
                        || sweep.base().text("problem.type").equals("cournot"))
                .toList();
        List<String> named = Stream.concat(
                        sweep.names(SweepCell::variables).stream(), sweep.names(SweepCell::payoffs).stream())
                .toList();
        Csv csv = new Csv(out);
        csv.row(row(
                sweep.axes().stream().map(SweepAxis::path),
                "status",
                measures.stream().map(Measure::field),
                "message",
                named.stream().map(Csv::text)));
        for (int index = 0; index < sweep.size(); index++) {
            Optional<SweepCell> cell = sweep.cell(index);
            csv.row(row(
                    Arrays.stream(sweep.values(index)).mapToObj(Csv::number),
                    cell.map(SweepCell::status).orElse(Status.CANCELLED.id()),
                    measures.stream()
                            .map(measure -> cell.map(done -> Csv.number(done.get(measure)))
                                    .orElse("")),
                    Csv.text(cell.map(SweepCell::message).orElse("")),
                    named.stream()
                            .map(name -> cell.map(done -> Csv.number(done.variables()
                                            .getOrDefault(name, done.payoffs().getOrDefault(name, Double.NaN))))
                                    .orElse(""))));
        }
    }

    private static List<String> row(
            Stream<String> settings, String status, Stream<String> measures, String message, Stream<String> answer) {
        return Stream.of(settings, Stream.of(status), measures, Stream.of(message), answer)
                .flatMap(Function.identity())
                .toList();
    }
}
