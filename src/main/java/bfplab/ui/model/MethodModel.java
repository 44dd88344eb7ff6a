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
    private final Workbench workbench;

    public MethodModel(Workbench workbench) {
        this.workbench = workbench;
    }

    /** Opens the editor: on the typed method, or on a copy of the built-in one, or else on an example. */
    public void edit() {
        Document draft = workbench.scenario().draft().get();
        if (!TypedMethods.isChosen(draft)) {
            Optional<Listing> copy = workbench.runs().accepted().get().flatMap(TypedMethods::listing);
            workbench
                    .scenario()
                    .edit(old -> copy.map(lines -> TypedMethods.with(old, lines))
                            .orElseGet(() -> Edits.withMethodReady(old, Method.TYPED.id())));
            if (copy.isPresent() && draft.has(TypedMethods.path(Typed.STEPS))) {
                workbench
                        .notices()
                        .inform("This copy has replaced the lines that you typed before. Undo brings them back.");
            }
        }
        workbench.view().sidePanel().set(SidePanel.METHOD);
    }

    public void chooseAndOpen() {
        workbench
                .dialogs()
                .chooseFileToOpen("Open a typed method", "json")
                .ifPresent(file -> workbench.files().read(warnings -> MethodFiles.read(file, warnings), this::use));
    }

    public void chooseAndSave() {
        Document draft = workbench.scenario().draft().get();
        workbench.files().chooseAndWrite("Save the method", "method.json", file -> MethodFiles.write(file, draft));
    }

    void use(Document solver) {
        workbench.scenario().edit(draft -> Edits.withSolver(draft, solver));
        workbench.scenario().keepMethod();
        if (TypedMethods.isChosen(workbench.scenario().draft().get())) {
            edit();
        }
    }
}
