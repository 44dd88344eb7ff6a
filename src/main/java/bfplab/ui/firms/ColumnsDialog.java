package bfplab.ui.firms;

import static java.util.Objects.requireNonNull;

import bfplab.experiment.words.Failures;
import bfplab.io.firms.FirmSheet;
import bfplab.io.firms.FirmTable;
import bfplab.market.Firm;
import bfplab.market.Firms;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.support.Spelling;
import bfplab.ui.model.AppModel;
import bfplab.ui.model.Jobs;
import bfplab.ui.support.Controls;
import bfplab.ui.support.Fxml;
import bfplab.ui.support.Theme;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.stage.Window;

/** Shows a table's first rows with a choice above each column, and the first firm that results. */
public final class ColumnsDialog {
    private static final String UNUSED = "not used";
    private static final String QUADRATIC = "c₂ of c₂·x²";
    private static final int ROWS = 4;

    private final FirmSheet sheet;
    private final Jobs reading;
    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final Map<String, TextField> expressions = new LinkedHashMap<>();
    private final List<ComboBox<String>> choices = new ArrayList<>();
    private Optional<FirmTable> table = Optional.empty();
    private boolean isUpdating;

    @FXML
    private Label reason;

    @FXML
    private GridPane preview;

    @FXML
    private GridPane formulas;

    @FXML
    private Label outcome;

    public ColumnsDialog(FirmSheet sheet, AppModel app) {
        this.sheet = sheet;
        reading = new Jobs("columns", fault -> {
            if (!(fault instanceof InvalidInputException)) {
                app.notices().report(fault);
            }
            show(Optional.empty(), Failures.message(fault));
        });
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
    }

    public Optional<FirmTable> ask(Window owner) {
        dialog.getDialogPane().setContent(Fxml.loadFor("firms/columns", this));
        Theme.prepare(dialog, owner, "Choose the columns");
        dialog.setResizable(true);
        return dialog.showAndWait().filter(ButtonType.OK::equals).flatMap(unused -> table);
    }

    @FXML
    void initialize() {
        reason.setText(sheet.doubt().map(doubt -> doubt + " ").orElse("")
                + "Choose what each column contains. Marginal cost is intercept + slope · x^power.");
        Map<String, String> guess = sheet.guess();
        for (String field : FirmSheet.FIELDS) {
            TextField expression = new TextField(guess.getOrDefault(field, ""));
            expression.setId("column-" + field);
            expression.setAccessibleText(field);
            expression.setPromptText(field.equals("intercept") ? "[Fuel price] * [Heat rate]" : "");
            GridPane.setHgrow(expression, Priority.ALWAYS);
            expression.textProperty().subscribe(this::update);
            Label label = new Label(field);
            label.setMinWidth(Region.USE_PREF_SIZE);
            formulas.addRow(expressions.size() / 2, label, expression);
            expressions.put(field, expression);
        }
        List<List<String>> rows = Stream.concat(Stream.of(sheet.titles()), sheet.firstRows(ROWS).stream())
                .toList();
        for (int column = 0; column < sheet.titles().size(); column++) {
            preview.add(choice(column), column, 0);
            for (int row = 0; row < rows.size(); row++) {
                Label cell = new Label(
                        column < rows.get(row).size()
                                ? Spelling.shortened(rows.get(row).get(column))
                                : "");
                cell.setMinWidth(Region.USE_PREF_SIZE);
                cell.getStyleClass().add(row == 0 ? "text-bold" : "text-muted");
                preview.add(cell, column, row + 1);
            }
        }
        update();
    }

    private ComboBox<String> choice(int column) {
        ComboBox<String> choice = new ComboBox<>();
        Controls.fill(
                choice,
                Stream.of(List.of(UNUSED), FirmSheet.FIELDS, List.of(QUADRATIC))
                        .flatMap(List::stream)
                        .toList(),
                item -> item.equals("intercept")
                        ? "cost (intercept)"
                        : item.equals("upper") ? "capacity (upper)" : item);
        choice.setId("choice-" + column);
        choice.setAccessibleText(sheet.titles().get(column));
        choice.setMinWidth(Region.USE_PREF_SIZE);
        // The arrow keys choose each entry that they pass, so what one takes from another column is given back.
        Map<String, String> taken = new HashMap<>();
        choice.focusedProperty().subscribe(taken::clear);
        choice.valueProperty().subscribe((old, chosen) -> {
            if (!isUpdating) {
                if (!old.equals(UNUSED)) {
                    expression(old).setText(Objects.toString(taken.remove(old), ""));
                }
                if (!chosen.equals(UNUSED)) {
                    taken.put(chosen, expression(chosen).getText());
                    expression(chosen).setText(text(chosen, column));
                }
            }
        });
        choices.add(choice);
        return choice;
    }

    private TextField expression(String choice) {
        return requireNonNull(expressions.get(choice.equals(QUADRATIC) ? "slope" : choice));
    }

    private String text(String choice, int column) {
        return (choice.equals(QUADRATIC) ? "2*" : "") + sheet.reference(column);
    }

    private void update() {
        isUpdating = true;
        IntStream.range(0, choices.size())
                .forEach(column -> choices.get(column)
                        .setValue(choices.get(column).getItems().stream()
                                .skip(1)
                                .filter(choice -> expression(choice).getText().equals(text(choice, column)))
                                .findFirst()
                                .orElse(UNUSED)));
        isUpdating = false;
        Map<String, String> columns = new HashMap<>();
        expressions.forEach((field, expression) -> columns.put(field, expression.getText()));
        reading.cancel();
        if (expression("intercept").getText().isBlank()
                && expression("slope").getText().isBlank()) {
            show(Optional.empty(), "Choose the column that contains the cost.");
        } else {
            show(Optional.empty(), "Reading…");
            reading.next(() -> sheet.firms(columns), read -> show(Optional.of(read), firstCost(read.firms())));
        }
    }

    private void show(Optional<FirmTable> read, String text) {
        table = read;
        outcome.setText(text);
        dialog.getDialogPane().lookupButton(ButtonType.OK).setDisable(read.isEmpty());
    }

    private static String firstCost(Firms firms) {
        Firm firm = firms.get(0);
        String rising = firm.slope() == 0
                ? ""
                : " + " + Numbers.rounded(firm.slope(), 6) + " · x"
                        + (firm.power() == 1 ? "" : "^" + Numbers.rounded(firm.power(), 6));
        return firms.label(0) + " has marginal cost " + Numbers.rounded(firm.intercept(), 6) + rising
                + ", and makes from " + Numbers.rounded(firm.lower(), 6) + " to " + Numbers.rounded(firm.upper(), 6)
                + ".";
    }
}
