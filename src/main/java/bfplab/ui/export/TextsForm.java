package bfplab.ui.export;

import bfplab.plot.Dress;
import bfplab.plot.Figure;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A field for each text of a figure, and a tick for each curve. */
record TextsForm(VBox rows, ObjectProperty<Dress> dress) {
    void show(Figure figure) {
        rows.getChildren()
                .setAll(figure.headingsAndLabels().stream().map(this::field).toList());
        for (String name : figure.names()) {
            CheckBox isShown = new CheckBox();
            isShown.setAccessibleText("Show " + name);
            isShown.setSelected(!dress.get().hidden().contains(name));
            isShown.selectedProperty()
                    .subscribe((old, now) -> dress.set(dress.get().withHidden(name, !now)));
            HBox row = new HBox(isShown, field(name));
            row.getStyleClass().add("inline");
            rows.getChildren().add(row);
        }
    }

    private TextField field(String original) {
        TextField field = new TextField(dress.get().text(original));
        field.setAccessibleText("In place of " + original);
        field.setPromptText("without “" + original + "”");
        field.textProperty().subscribe((old, typed) -> dress.set(dress.get().withText(original, typed)));
        HBox.setHgrow(field, Priority.ALWAYS);
        return field;
    }
}
