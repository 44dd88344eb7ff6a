package bfplab.io.table;

import bfplab.experiment.SweepAxis;
import bfplab.experiment.sweep.Measure;
import bfplab.experiment.sweep.Sweep;
import bfplab.experiment.sweep.SweepCell;
import bfplab.scenario.problems.Problems;
import bfplab.solver.Status;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** A sweep as CSV, one row a run. */
public final class SweepCsv {
    private static final List<Measure> OWN_COUNTS =
            List.of(Measure.EVALUATIONS, Measure.PROJECTIONS, Measure.JACOBIANS);

    private SweepCsv() {}

    private record Field(String heading, Function<SweepCell, String> text) {}

    public static void write(Sweep sweep, Writer out) {
        List<Field> fields = new ArrayList<>(List.of(new Field("status", SweepCell::status)));
        List<Measure> measures = Measure.ALL.stream()
                .filter(measure -> !measure.needsMarket() || Problems.isMarket(sweep.base()))
                .toList();
        Consumer<Measure> add =
                measure -> fields.add(new Field(measure.field(), cell -> Csv.number(cell.get(measure))));
        add.accept(Measure.ALL_EVALUATIONS);
        measures.stream()
                .filter(measure ->
                        !measure.isWelfare() && measure != Measure.ALL_EVALUATIONS && !OWN_COUNTS.contains(measure))
                .forEach(add);
        // Programs may find the columns up to here by their place.
        fields.add(new Field("message", cell -> Csv.text(cell.message())));
        measures.stream().filter(Measure::isWelfare).forEach(add);
        for (Function<SweepCell, Map<String, Double>> part :
                List.<Function<SweepCell, Map<String, Double>>>of(SweepCell::variables, SweepCell::payoffs)) {
            sweep.names(part)
                    .forEach(name -> fields.add(new Field(
                            Csv.text(name), cell -> Csv.number(part.apply(cell).getOrDefault(name, Double.NaN)))));
        }
        OWN_COUNTS.forEach(add);
        Csv csv = new Csv(out);
        csv.row(Stream.concat(
                        sweep.axes().stream().map(SweepAxis::path),
                        fields.stream().map(Field::heading))
                .toList());
        for (int index = 0; index < sweep.size(); index++) {
            SweepCell cell = sweep.cell(index).orElse(SweepCell.without(Status.CANCELLED.id(), ""));
            csv.row(Stream.concat(
                            Arrays.stream(sweep.values(index)).mapToObj(Csv::number),
                            fields.stream().map(field -> field.text().apply(cell)))
                    .toList());
        }
    }
}
