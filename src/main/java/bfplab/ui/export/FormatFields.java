package bfplab.ui.export;

import bfplab.figure.FigureFormat;
import bfplab.plot.Plot;
import bfplab.problem.InvalidInputException;
import bfplab.scenario.DocumentReader;
import bfplab.ui.support.Controls;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;

/** The export dialog's fields for a figure's size and style. */
record FormatFields(
        ComboBox<FigureFormat.Preset> preset,
        SizeFields size,
        ComboBox<FigureFormat.Background> background,
        CheckBox headings,
        CheckBox caption) {
    /** The last format is the one that the dialog had when it was closed. */
    void install(Supplier<List<Plot>> plots, Optional<FigureFormat> last, Consumer<InvalidInputException> onFault) {
        Controls.fill(preset, List.of(FigureFormat.Preset.values()), FigureFormat.Preset::title);
        Controls.fill(background, List.of(FigureFormat.Background.values()), DocumentReader::nameOf);

        background.setValue(FigureFormat.Background.WHITE);
        size.install(() -> preset.getValue().format(plots.get()), onFault);
        preset.valueProperty().subscribe(chosen -> applyPreset(plots.get()));
        last.ifPresent(format -> {
            background.setValue(format.background());
            caption.setSelected(format.hasCaption());
            headings.setSelected(format.hasHeadings());
            size.show(format, format.isPrint());
        });
    }

    Stream<ObservableValue<?>> values() {
        return Stream.concat(
                size.values(),
                Stream.of(background.valueProperty(), caption.selectedProperty(), headings.selectedProperty()));
    }

    /** Only a column's height depends on the plots that it holds. */
    void refit(List<Plot> plots) {
        if (preset.getValue() == FigureFormat.Preset.COLUMN) {
            size.show(FigureFormat.Preset.COLUMN.format(plots), true);
        }
    }

    /** Throws if a field cannot be read, or the size is out of bounds. */
    FigureFormat read() {
        return size.applyTo(preset.getValue()
                .format(List.of())
                .styled(background.getValue(), caption.isSelected(), headings.isSelected()));
    }

    private void applyPreset(List<Plot> plots) {
        FigureFormat format = preset.getValue().format(plots);
        headings.setSelected(format.hasHeadings());
        size.show(format, format.isPrint());
    }
}
