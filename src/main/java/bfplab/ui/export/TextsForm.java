package bfplab.ui.export;

import bfplab.figure.Figure;
import bfplab.figure.FigureEdits;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A field for each text of a figure, and a tick for each curve. */
record TextsForm(VBox rows, ObjectProperty<FigureEdits> edits) {
    void show(Figure figure) {
        rows.getChildren()
                .setAll(figure.headingsAndLabels().stream().map(this::field).toList());
        for (String name : figure.names()) {
            CheckBox isShown = new CheckBox();
            isShown.setAccessibleText("Show " + name);
            isShown.setSelected(!edits.get().hidden().contains(name));
            isShown.selectedProperty()
                    .subscribe((old, now) -> edits.set(edits.get().withHidden(name, !now)));
            HBox row = new HBox(isShown, field(name));
            row.getStyleClass().add("inline");
            rows.getChildren().add(row);
        }
    }

    private TextField field(String original) {
        TextField field = new TextField(edits.get().text(original));
        field.setAccessibleText("In place of " + original);
        field.setPromptText("without “" + original + "”");
        field.textProperty().subscribe((old, typed) -> edits.set(edits.get().withText(original, typed)));
        HBox.setHgrow(field, Priority.ALWAYS);
        return field;
    }
}
