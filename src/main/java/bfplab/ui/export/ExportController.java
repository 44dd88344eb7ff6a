package bfplab.ui.export;

import bfplab.chart.FigureRenderer;
import bfplab.experiment.Comparison;
import bfplab.experiment.sweep.Sweep;
import bfplab.experiment.words.Failures;
import bfplab.io.figure.PgfPlots;
import bfplab.io.figure.Png;
import bfplab.plot.ChartKind;
import bfplab.plot.Figure;
import bfplab.plot.FigureChoice;
import bfplab.plot.FigureFormat;
import bfplab.plot.Figures;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.scenario.Section;
import bfplab.ui.model.Jobs;
import bfplab.ui.model.Workbench;
import bfplab.ui.support.Controls;
import bfplab.ui.support.Fxml;
import bfplab.ui.support.Theme;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.Pane;
import javafx.stage.Screen;
import javafx.stage.Window;
import javafx.util.Duration;

/** The export dialog. It draws from the traces, so nothing about the window affects a figure. */
public final class ExportController {
    private static final Duration TYPING_PAUSE = Duration.millis(120);

    private final Workbench workbench;
    private final Jobs drawing = new Jobs("figure", this::complain);
    private final Jobs writing = new Jobs("export", this::complain);
    private final PauseTransition pause = new PauseTransition(TYPING_PAUSE);
    private Optional<Figure> figure = Optional.empty();
    private boolean isUpdating;

    @FXML
    private ComboBox<ChartKind> chart;

    @FXML
    private ComboBox<FigureFormat.Preset> preset;

    @FXML
    private ComboBox<Boolean> unit;

    @FXML
    private ComboBox<FigureFormat.Background> background;

    @FXML
    private TextField width;

    @FXML
    private TextField height;

    @FXML
    private TextField dpi;

    @FXML
    private CheckBox caption;

    @FXML
    private Label message;

    @FXML
    private Pane frame;

    @FXML
    private ImageView preview;

    @FXML
    private Button save;

    @FXML
    private Button copy;

    @FXML
    private Button saveTex;

    public ExportController(Workbench workbench) {
        this.workbench = workbench;
    }

    public static void open(Workbench workbench, Window owner) {
        Theme.openWindow("Export a figure", Fxml.load("export/export", workbench), owner, 1140, 600);
    }

    @FXML
    void initialize() {
        int dimension = workbench
                .runs()
                .shown()
                .get()
                .map(run -> run.scenario().problem().dimension())
                .orElse(0);
        Controls.fill(
                chart,
                Arrays.stream(ChartKind.values())
                        .filter(kind -> kind == ChartKind.SWEEP
                                ? workbench.sweeps().sweep().get().isPresent()
                                : kind != ChartKind.GEOMETRY || dimension > 1)
                        .toList(),
                ChartKind::title);
        Controls.fill(preset, List.of(FigureFormat.Preset.values()), FigureFormat.Preset::title);
        Controls.fill(unit, List.of(false, true), inCentimetres -> inCentimetres ? "centimetres" : "pixels");
        Controls.fill(background, List.of(FigureFormat.Background.values()), Section::nameOf);
        ChartKind onScreen = workbench.view().choice(0).chart();
        chart.setValue(chart.getItems().contains(onScreen) ? onScreen : ChartKind.ALL);
        preset.setValue(FigureFormat.Preset.SLIDE);
        background.setValue(FigureFormat.Background.WHITE);
        applyPreset();
        preview.fitWidthProperty().bind(frame.widthProperty().subtract(24));
        preview.fitHeightProperty().bind(frame.heightProperty().subtract(24));
        pause.setOnFinished(event -> showPreview());
        Stream.of(
                        width.textProperty(),
                        height.textProperty(),
                        dpi.textProperty(),
                        background.valueProperty(),
                        caption.selectedProperty(),
                        frame.layoutBoundsProperty())
                .forEach(control -> control.addListener((property, old, value) -> pause.playFromStart()));
        preset.setOnAction(event -> applyPreset());
        unit.valueProperty().addListener((property, old, inCentimetres) -> {
            if (!isUpdating) {
                format(old).ifPresent(format -> show(SizeForm.of(format, inCentimetres)));
            }
        });
        chart.valueProperty().subscribe(this::assemble);
    }

    private void assemble(ChartKind kind) {
        FigureChoice choice =
                workbench.view().choice(workbench.playback().positionOrEnd()).withChart(kind);
        Optional<Sweep> sweep = workbench.sweeps().sweep().get().filter(any -> kind == ChartKind.SWEEP);
        Optional<Comparison> comparison = workbench.comparison();
        int plotsBefore = plotCount();
        figure = Optional.empty();
        setReady(false);
        drawing.instead(
                () -> sweep.map(shown -> Figures.of(shown, choice))
                        .or(() -> comparison.map(shown -> Figures.of(shown, choice))),
                made -> {
                    figure = made;
                    if (preset.getValue() == FigureFormat.Preset.COLUMN && plotCount() != plotsBefore) {
                        applyPreset();
                    }
                    showPreview();
                });
    }

    private int plotCount() {
        return figure.map(shown -> shown.plots().size()).orElse(1);
    }

    private void applyPreset() {
        show(SizeForm.of(preset.getValue().format(plotCount()), preset.getValue() != FigureFormat.Preset.SLIDE));
    }

    private void show(SizeForm form) {
        isUpdating = true;
        unit.setValue(form.inCentimetres());
        width.setText(form.width());
        height.setText(form.height());
        dpi.setText(form.dpi());
        isUpdating = false;
    }

    private Optional<FigureFormat> format(boolean inCentimetres) {
        try {
            return Optional.of(new SizeForm(width.getText(), height.getText(), inCentimetres, dpi.getText())
                    .format(background.getValue(), caption.isSelected()));
        } catch (InvalidInputException fault) {
            complain(fault);
            setReady(false);
            return Optional.empty();
        }
    }

    private void withFigure(BiConsumer<Figure, FigureFormat> action) {
        figure.ifPresent(shown -> format(unit.getValue()).ifPresent(format -> action.accept(shown, format)));
    }

    private void showPreview() {
        withFigure((shown, format) -> {
            // Drawn at the screen's own resolution, since a scaled image would be blurred.
            double density = Screen.getPrimary().getOutputScaleX();
            preview.setImage(FigureRenderer.render(
                    shown,
                    format.scaled(
                            format.factorToFit(density * preview.getFitWidth(), density * preview.getFitHeight()))));
            say(
                    Numbers.count(format.width()) + " × " + Numbers.count(format.height())
                            + " pixels. The PNG carries its scenario: open it to restore the experiment.",
                    false);
            setReady(true);
        });
    }

    private void setReady(boolean ready) {
        save.setDisable(!ready);
        copy.setDisable(!ready);
        saveTex.setDisable(!ready || !PgfPlots.canDraw(chart.getValue()));
    }

    private void complain(Throwable fault) {
        if (!(fault instanceof InvalidInputException)) {
            workbench.notices().report(fault);
        }
        say(Failures.message(fault), true);
    }

    private void say(String text, boolean isProblem) {
        message.setText(text);
        message.pseudoClassStateChanged(PseudoClass.getPseudoClass("error"), isProblem);
    }

    private void write(Path file, Runnable writer) {
        say("Writing " + file + "…", false);
        writing.add(
                () -> {
                    writer.run();
                    return file;
                },
                written -> {
                    workbench.notices().inform("Saved " + written + ".");
                    close();
                });
    }

    @FXML
    void save() {
        withFigure((shown, format) -> workbench
                .dialogs()
                .chooseFileToSave("Save the figure", "figure.png")
                .ifPresent(file -> {
                    Image image = FigureRenderer.render(shown, format);
                    write(file, () -> Png.write(file, FigureRenderer.pixels(image), format.dpi(), shown.experiment()));
                }));
    }

    @FXML
    void saveTex() {
        withFigure((shown, format) -> workbench
                .dialogs()
                .chooseFileToSave("Save for LaTeX", "figure.tex")
                .ifPresent(file -> write(file, () -> PgfPlots.write(file, shown, format.hasCaption()))));
    }

    @FXML
    void copy() {
        withFigure((shown, format) -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, FigureRenderer.render(shown, format)));
            say("Copied to the clipboard. Only a saved PNG carries the scenario.", false);
        });
    }

    @FXML
    void close() {
        message.getScene().getWindow().hide();
    }
}
