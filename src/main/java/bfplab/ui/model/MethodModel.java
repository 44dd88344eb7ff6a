package bfplab.ui.model;

import bfplab.io.MethodFiles;
import bfplab.io.SidePanel;
import bfplab.scenario.Document;
import bfplab.scenario.Edits;
import bfplab.scenario.TypedMethods;
import bfplab.solver.Method;
import bfplab.solver.run.Listing;
import bfplab.solver.typed.Typed;
import java.util.Optional;

/** Copying, saving and opening typed methods. */
public final class MethodModel {
    private final AppModel app;

    public MethodModel(AppModel app) {
        this.app = app;
    }

    /** Opens the editor: on the typed method, or on a copy of the built-in one, or else on an example. */
    public void edit() {
        Document draft = app.scenario().draft().get();
        if (!TypedMethods.isChosen(draft)) {
            Optional<Listing> copy = app.runs().accepted().get().flatMap(TypedMethods::listing);
            app.scenario()
                    .edit(old -> copy.map(lines -> TypedMethods.with(old, lines))
                            .orElseGet(() -> Edits.withMethodReady(old, Method.TYPED.id())));
            if (copy.isPresent() && draft.has(TypedMethods.path(Typed.STEPS))) {
                app.notices().inform("This copy has replaced the lines that you typed before. Undo brings them back.");
            }
        }
        app.view().sidePanel().set(SidePanel.METHOD);
    }

    public void chooseAndOpen() {
        app.dialogs()
                .chooseFileToOpen("Open a typed method", "json")
                .ifPresent(file -> app.files().read(warnings -> MethodFiles.read(file, warnings), this::use));
    }

    public void chooseAndSave() {
        Document draft = app.scenario().draft().get();
        app.files().chooseAndWrite("Save the method", "method.json", file -> MethodFiles.write(file, draft));
    }

    void use(Document solver) {
        app.scenario().edit(draft -> Edits.withSolver(draft, solver));
        app.scenario().keepMethod();
        if (TypedMethods.isChosen(app.scenario().draft().get())) {
            edit();
        }
    }
}
