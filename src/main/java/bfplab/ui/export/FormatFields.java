package bfplab.ui.export;

import bfplab.plot.FigureFormat;
import bfplab.problem.InvalidInputException;
import bfplab.scenario.Section;
import bfplab.ui.support.Controls;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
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
    void install(IntSupplier plots, Consumer<InvalidInputException> onFault) {
        Controls.fill(preset, List.of(FigureFormat.Preset.values()), FigureFormat.Preset::title);
        Controls.fill(background, List.of(FigureFormat.Background.values()), Section::nameOf);

        background.setValue(FigureFormat.Background.WHITE);
        size.install(() -> preset.getValue().format(plots.getAsInt()), onFault);
        preset.valueProperty().subscribe(chosen -> applyPreset(plots.getAsInt()));
    }

    Stream<ObservableValue<?>> values() {
        return Stream.concat(
                size.values(),
                Stream.of(background.valueProperty(), caption.selectedProperty(), headings.selectedProperty()));
    }

    /** Only a column's size depends on how many plots it holds. */
    void refit(int plots) {
        if (preset.getValue() == FigureFormat.Preset.COLUMN) {
            applyPreset(plots);
        }
    }

    /** Throws if a field cannot be read, or the size is out of bounds. */
    FigureFormat read() {
        return size.applyTo(
                preset.getValue().format(1).styled(background.getValue(), caption.isSelected(), headings.isSelected()));
    }

    private void applyPreset(int plots) {
        FigureFormat format = preset.getValue().format(plots);
        headings.setSelected(format.hasHeadings());
        size.show(format, format.isPrint());
    }
}
