package bfplab.ui.settings;

import static java.util.Objects.requireNonNull;

import bfplab.plot.Scale;
import bfplab.plot.Span;
import bfplab.problem.Numbers;
import bfplab.problem.Require;
import bfplab.scenario.Edits;
import java.util.Optional;
import java.util.Set;
import javafx.beans.NamedArg;
import javafx.scene.control.Control;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** A number with a slider for exploring and a field for any exact value. */
public final class NumberSetting extends TypedSetting {
    private static final int SLIDER_DIGITS = 3;
    private static final Set<String> OPTIONAL = Set.of("solver.lipschitz", "solver.modulus", "solver.step");

    private final Scale scale;
    private final Span range;
    private @Nullable Slider slider;
    private @Nullable TextField field;
    private boolean isUpdating;

    public NumberSetting(
            @NamedArg("key") String key,
            @NamedArg("label") String label,
            @NamedArg("help") String help,
            @NamedArg("from") double from,
            @NamedArg("to") double to,
            @NamedArg("log") boolean log) {
        super(key, label, help);
        scale = new Scale(label, log ? Scale.Kind.LOG : Scale.Kind.LINEAR);
        range = new Span(from, to);
    }

    @Override
    boolean applies(SettingsViewModel model) {
        return super.applies(model) && model.draft().text(key).isEmpty();
    }

    @Override
    Control build(HBox row, SettingsViewModel model) {
        Slider track = named(new Slider(0, 1, 0), "-slider");
        track.getStyleClass().add("small");
        track.setBlockIncrement(Edits.isWhole(key) && !scale.isLog() ? 1 / range.length() : 0.01);
        track.setPrefWidth(40);
        HBox.setHgrow(track, Priority.ALWAYS);
        track.valueProperty().addListener((property, old, share) -> {
            if (!isUpdating) {
                model.setNumber(key, valueAt(share.doubleValue(), model));
            }
        });
        slider = track;
        field = named(new TextField(), "");
        field.getStyleClass().add("number-field");
        row.getChildren().addAll(track, field);
        return watch(field, model);
    }

    @Override
    void show(SettingsViewModel model) {
        super.show(model);
        double automatic = model.automaticValue(key);
        requireNonNull(field)
                .setPromptText(
                        Double.isFinite(automatic)
                                ? Numbers.rounded(automatic, 4)
                                : OPTIONAL.contains(key) ? "auto" : "");
        double value = model.draft().number(key).orElse(automatic);
        Slider track = requireNonNull(slider);
        // A thumb that already stands for this value is left where the user put it.
        if (!track.isValueChanging() && value != valueAt(track.getValue(), model)) {
            double share = scale(model).shareOf(range(model), value);
            isUpdating = true;
            track.setValue(Double.isNaN(share) ? 0 : share);
            isUpdating = false;
        }
    }

    @Override
    void accept(String text, SettingsViewModel model) {
        if (text.isBlank() && OPTIONAL.contains(key)) {
            model.set(key, Optional.empty());
            return;
        }
        double value = Numbers.parse(text);
        model.setNumber(
                key, Require.that(!Edits.isWhole(key) || value == Math.rint(value), "", value, "a whole number"));
    }

    @Override
    String format(Object value) {
        return value instanceof Double number ? Numbers.exact(number) : value.toString();
    }

    private double valueAt(double share, SettingsViewModel model) {
        double value = Numbers.round(scale(model).at(range(model), share), SLIDER_DIGITS);
        return Edits.isWhole(key) ? Math.rint(value) : value;
    }

    private Scale scale(SettingsViewModel model) {
        return ownRange(model).isPresent() ? new Scale(label, Scale.Kind.LOG) : scale;
    }

    private Span range(SettingsViewModel model) {
        return ownRange(model).orElse(range);
    }

    /** A constant c_k and Algorithm 1's α go with the problem's units, so their sliders span decades. */
    private Optional<Span> ownRange(SettingsViewModel model) {
        if (key.equals("solver.c.value")
                && model.draft().text("solver.c.policy").equals("constant")) {
            return Optional.of(new Span(1e-5, 10));
        }
        return key.equals("solver.alpha.value")
                        && model.draft().text("solver.method").equals("banach")
                ? Optional.of(new Span(1, 10_000))
                : Optional.empty();
    }
}
