package bfplab.ui.support;

import bfplab.problem.InvalidInputException;
import bfplab.scenario.Edits;
import bfplab.scenario.Methods;
import bfplab.ui.model.AppModel;
import java.util.Optional;
import javafx.scene.control.Button;

/** A button that appears when a text uses an unknown name, and makes that name a number with a slider. */
public final class SliderOffer extends Button {
    public SliderOffer() {
        setMnemonicParsing(false);
        Controls.setShown(this, false);
    }

    public void show(AppModel app, Optional<InvalidInputException> fault) {
        Optional<String> path = fault.flatMap(
                found -> Edits.parameterFor(found, app.scenario().draft().get()));
        Controls.setShown(this, path.isPresent());
        path.ifPresent(offered -> {
            setText("Make “" + offered.substring(offered.lastIndexOf('.') + 1) + "” a slider");
            // A method's numbers are mostly steps and weights, for which 1 is too bold.
            setOnAction(event ->
                    app.scenario().edit(draft -> draft.with(offered, offered.startsWith(Methods.KEY) ? 0.1 : 1)));
        });
    }
}
