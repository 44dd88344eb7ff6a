package bfplab.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bfplab.Fixtures;
import bfplab.experiment.batch.Outcome;
import bfplab.experiment.paper.PaperTables;
import bfplab.experiment.sweep.Sweep;
import bfplab.figure.sweep.SweepPlots;
import bfplab.io.Examples;
import bfplab.plot.Layer;
import bfplab.plot.Plot;
import bfplab.scenario.Document;
import bfplab.scenario.Edits;
import bfplab.scenario.views.Measure;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExperimentsTest {
    private static final Document OPENING = Fixtures.example("five-firms");

    private static List<String> labels(Document current, Document... pinned) {
        Comparison comparison = Comparison.solve(new Experiment(current, List.of(pinned), List.of(), Document.EMPTY));
        return comparison.runs().stream().map(comparison::label).toList();
    }

    @Test
    void runsAreLabelledByWhatDiffers() {
        assertThat(labels(OPENING.with("problem.demand.xi", 900), OPENING)).containsExactly("ξ = 2000", "ξ = 900");
        assertThat(labels(Edits.withMethod(OPENING, "direct"), OPENING, OPENING.with("solver.c.value", 0.25)))
                .containsExactly("BFP, cₖ fraction θ = 0.5", "BFP, cₖ fraction θ = 0.25", "Direct");
        assertThat(labels(Examples.get("disc").without("name"), OPENING, Edits.withMethod(OPENING, "direct")))
                .doesNotHaveDuplicates()
                .allMatch(label -> label.length() < 50);
        Document mills = Fixtures.example("two-mills");
        assertThat(labels(mills.with("problem.firms.1.upper", 4), mills).get(1)).endsWith("South upper = 4");
        assertThat(labels(Examples.get("braess-after"), Examples.get("braess-before")))
                .containsExactly("Braess: two routes", "Braess: with a short cut");
    }

    @Test
    void aSweepsCellsAreTheRunsAndItsBoundaryIsTheTheorys() {
        Document base = OPENING.with("solver.c", Fixtures.json("{'policy':'constant','value':0.001}"))
                .with("solver.lipschitz", 200)
                .with("solver.maxIterations", 1500);
        Sweep sweep = new Sweep(
                base,
                List.of(
                        SweepAxis.parse("solver.alpha.value=1:4:4"),
                        SweepAxis.parse("solver.c.value=0.0007:0.0087:5")));
        sweep.execute(() -> false);
        for (int i = 0; i < sweep.size(); i++) {
            Outcome cell = sweep.cell(i).orElseThrow();
            boolean contracts = sweep.values(i)[1] < (Math.sqrt(2 * sweep.values(i)[0]) - 1) / 200;
            assertThat(cell.status())
                    .isEqualTo(
                            contracts
                                    ? Fixtures.solve(sweep.document(i)).status().id()
                                    : Outcome.REFUSED);
        }
        Plot plot = SweepPlots.of(sweep, Measure.EVALUATIONS).get(0);
        assertThat(((Layer.Cells) plot.layers().get(0)).states())
                .contains(Layer.Cells.State.DONE, Layer.Cells.State.REFUSED, Layer.Cells.State.UNFINISHED);
        Layer.Curve boundary = plot.curves().stream()
                .filter(curve -> curve.name().equals("δₖ = 1"))
                .findAny()
                .orElseThrow();
        assertThat(IntStream.range(0, boundary.size()).filter(i -> !Double.isNaN(boundary.x()[i])))
                .hasSizeGreaterThan(40)
                .allSatisfy(i -> assertThat(boundary.y()[i])
                        .isCloseTo((Math.sqrt(2 * boundary.x()[i]) - 1) / 200, within(5e-5)));
    }

    @Test
    void thePapersRowsAreItsOwnAndOursEndAtTheBounds() {
        List<PaperTables.Row> rows = PaperTables.run();
        assertThat(rows.get(0).cells()).contains("12.95", "5", "2–82");
        assertThat(rows.get(3).cells()).contains("112.35", "122", "8–196");
        assertThat(rows.get(1).outer()[0])
                .isEqualTo(Fixtures.solve(Examples.get("paper-100")).outerIterations());
        assertThat(rows.get(4).outer()[0])
                .isEqualTo(Fixtures.solve(Examples.get("paper-800")).outerIterations());
        assertThat(rows)
                .filteredOn(row -> row.reading() != PaperTables.Reading.PAPER)
                .hasSize(4)
                .allMatch(row -> row.shareAtBound() > 0.999);
        assertThat(rows.get(2).innerPerOuter()).isEqualTo(2);
    }
}
