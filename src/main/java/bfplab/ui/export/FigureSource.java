package bfplab.ui.export;

import bfplab.experiment.Comparison;
import bfplab.experiment.study.StudyResults;
import bfplab.experiment.sweep.Sweep;
import bfplab.plot.ChartKind;
import bfplab.plot.Figure;
import bfplab.plot.FigureChoice;
import bfplab.plot.FigureEdits;
import bfplab.plot.figures.Figures;
import bfplab.plot.figures.RunAnimation;
import bfplab.scenario.DocumentReader;
import bfplab.ui.model.AppModel;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the window held when the export dialog opened. Any thread may draw from it. */
record FigureSource(
        FigureChoice onScreen, Optional<Comparison> runs, Optional<Sweep> sweep, Optional<StudyResults> study) {
    static FigureSource of(AppModel app) {
        FigureChoice choice = app.view().choice(app.playback().positionOrEnd());
        return new FigureSource(
                choice,
                app.comparison(),
                app.sweeps().sweep().get(),
                choice.chart() == ChartKind.PROFILE
                        ? Optional.of(app.study().results().get())
                        : Optional.empty());
    }

    List<ChartKind> kinds() {
        return Stream.of(ChartKind.values())
                .filter(kind -> switch (kind) {
                    case SWEEP -> sweep.isPresent();
                    case PROFILE -> study.isPresent();
                    case GEOMETRY ->
                        runs.filter(shown ->
                                        shown.current().scenario().problem().dimension() > 1)
                                .isPresent();
                    default ->
                        runs.filter(shown -> !kind.needsMarket()
                                        || shown.current().scenario().market().isPresent())
                                .isPresent();
                })
                .toList();
    }

    Figure figure(ChartKind kind) {
        FigureChoice choice = onScreen.withChart(kind);
        return switch (kind) {
            case SWEEP -> Figures.of(sweep.orElseThrow(), choice);
            case PROFILE -> Figures.of(study.orElseThrow(), choice);
            default -> Figures.of(runs.orElseThrow(), choice);
        };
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
