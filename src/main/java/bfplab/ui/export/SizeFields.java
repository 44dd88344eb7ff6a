package bfplab.ui.export;

import bfplab.figure.FigureFormat;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.scenario.DocumentReader;
import bfplab.ui.support.Controls;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleToIntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;

/** The export dialog's fields for a figure's size. */
record SizeFields(ComboBox<Boolean> inCentimetres, TextField width, TextField height, TextField dpi) {
    /** A change of unit converts the numbers, if they can be read. */
    void install(Supplier<FigureFormat> base, Consumer<InvalidInputException> onFault) {
        Controls.fill(inCentimetres, List.of(false, true), isMetric -> isMetric ? "cm" : "pixels");
        show(base.get(), false);
        inCentimetres.valueProperty().subscribe((old, now) -> {
            try {
                show(read(base.get(), old), now);
            } catch (InvalidInputException fault) {
                onFault.accept(fault);
            }
        });
    }

    Stream<ObservableValue<?>> values() {
        return Stream.of(width.textProperty(), height.textProperty(), dpi.textProperty());
    }

    void show(FigureFormat format, boolean isMetric) {
        inCentimetres.setValue(isMetric);
        DoubleFunction<String> side = pixels -> isMetric
                ? Numbers.brief(pixels / format.dpi() * FigureFormat.CENTIMETRES_AN_INCH)
                : Numbers.exact(pixels);
        width.setText(side.apply(format.width()));
        height.setText(side.apply(format.height()));
        dpi.setText(Numbers.exact(format.dpi()));
    }

    /** Throws if a field cannot be read, or the size is out of bounds. */
    FigureFormat applyTo(FigureFormat base) {
        return read(base, inCentimetres.getValue());
    }

    private FigureFormat read(FigureFormat base, boolean isMetric) {
        double resolution = DocumentReader.typedNumber("dpi", dpi.getText());
        DoubleToIntFunction pixels =
                length -> isMetric ? FigureFormat.pixels(length, resolution) : (int) Math.rint(length);
        return base.sized(
                pixels.applyAsInt(DocumentReader.typedNumber("width", width.getText())),
                pixels.applyAsInt(DocumentReader.typedNumber("height", height.getText())),
                resolution);
    }
}
