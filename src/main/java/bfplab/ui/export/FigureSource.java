package bfplab.ui.export;

import bfplab.experiment.Comparison;
import bfplab.experiment.study.StudyResults;
import bfplab.experiment.sweep.Sweep;
import bfplab.figure.Figure;
import bfplab.figure.FigureChoice;
import bfplab.figure.FigureEdits;
import bfplab.figure.Figures;
import bfplab.figure.RunAnimation;
import bfplab.plot.ChartKind;
import bfplab.scenario.DocumentReader;
import bfplab.scenario.Scenario;
import bfplab.ui.model.AppModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What the window held when the export dialog opened. Any thread may draw from it. */
record FigureSource(
        FigureChoice onScreen, Optional<Comparison> runs, Optional<Sweep> sweep, Optional<StudyResults> study) {
    static FigureSource of(AppModel app) {
        FigureChoice choice = app.view().choice(app.playback().positionOrEnd());
        return new FigureSource(
                choice,
                app.comparison(),
                app.sweeps().sweep().get(),
                choice.chart().equals(ChartKind.PROFILE)
                        ? Optional.of(app.study().results().get())
                        : Optional.empty());
    }

    List<ChartKind> kinds() {
        Optional<Scenario> scenario = runs.map(shown -> shown.current().scenario());
        List<ChartKind> kinds = new ArrayList<>();
        scenario.ifPresent(shown -> {
            kinds.addAll(ChartKind.CONVERGENCE);
            if (shown.problem().dimension() > 1) {
                kinds.add(ChartKind.GEOMETRY);
            }
            kinds.addAll(shown.ownCharts().charts());
            kinds.add(ChartKind.COMPARISON);
        });
        sweep.ifPresent(any -> kinds.add(ChartKind.SWEEP));
        study.ifPresent(any -> kinds.add(ChartKind.PROFILE));
        return kinds;
    }

    Figure figure(ChartKind kind) {
        FigureChoice choice = onScreen.withChart(kind);
        return kind.showsARun()
                ? Figures.of(runs.orElseThrow(), choice)
                : kind.equals(ChartKind.SWEEP)
                        ? Figures.of(sweep.orElseThrow(), choice)
                        : Figures.of(study.orElseThrow(), choice);
    }

    /** From the fields as typed, where an empty end is the run's. */
    RunAnimation animation(ChartKind kind, FigureEdits edits, String from, String to, String seconds) {
        return new RunAnimation(
                runs.orElseThrow(),
                onScreen.withChart(kind).edited(edits),
                Math.round(DocumentReader.typedNumber("from", from)),
                to.isBlank() ? Long.MAX_VALUE : Math.round(DocumentReader.typedNumber("to", to)),
                DocumentReader.typedNumber("seconds", seconds));
    }
}
