package bfplab.ui.export;

import bfplab.experiment.Comparison;
import bfplab.experiment.study.StudyResults;
import bfplab.experiment.sweep.Sweep;
import bfplab.plot.ChartKind;
import bfplab.plot.Dress;
import bfplab.plot.Figure;
import bfplab.plot.FigureChoice;
import bfplab.plot.figures.Figures;
import bfplab.plot.figures.Film;
import bfplab.scenario.Section;
import bfplab.ui.model.Workbench;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the window held when the export dialog opened. Any thread may draw from it. */
record FigureSource(
        FigureChoice onScreen, Optional<Comparison> runs, Optional<Sweep> sweep, Optional<StudyResults> study) {
    static FigureSource of(Workbench workbench) {
        FigureChoice choice = workbench.view().choice(workbench.playback().positionOrEnd());
        return new FigureSource(
                choice,
                workbench.comparison(),
                workbench.sweeps().sweep().get(),
                choice.chart() == ChartKind.PROFILE
                        ? Optional.of(workbench.study().results().get())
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
    Film film(ChartKind kind, Dress dress, String from, String to, String seconds) {
        return new Film(
                runs.orElseThrow(),
                onScreen.withChart(kind).dressed(dress),
                Math.round(Section.typedNumber("from", from)),
                to.isBlank() ? Long.MAX_VALUE : Math.round(Section.typedNumber("to", to)),
                Section.typedNumber("seconds", seconds));
    }
}
