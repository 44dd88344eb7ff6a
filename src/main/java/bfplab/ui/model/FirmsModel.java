package bfplab.ui.model;

import bfplab.io.table.FirmTable;
import bfplab.market.Firm;
import bfplab.market.Firms;
import bfplab.market.Market;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.scenario.Edits;
import bfplab.scenario.Scenario;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Changes to the table of firms. Large tables take a moment, so each change is made in the background. */
public final class FirmsModel {
    private final Workbench workbench;

    public FirmsModel(Workbench workbench) {
        this.workbench = workbench;
    }

    /** The listed firms, or else those that the ranges last drew. */
    public Optional<Firms> firms() {
        return workbench
                .scenario()
                .draft()
                .get()
                .get("problem.firms")
                .flatMap(listed -> listed instanceof Firms table
                        ? Optional.of(table)
                        : workbench
                                .runs()
                                .accepted()
                                .get()
                                .flatMap(Scenario::market)
                                .map(Market::firms));
    }

    /** Sets a cell from what was typed. An empty one takes the default. */
    public void set(int index, String field, String typed) {
        change(firms -> {
            Firm firm = firms.get(index);
            try {
                return firms.with(
                        index,
                        field.equals("name")
                                ? firm.named(typed.strip())
                                : firm.with(
                                        field,
                                        typed.isBlank() || typed.strip().equals("∞")
                                                ? Firm.DEFAULT.numbers()[Firm.FIELDS.indexOf(field)]
                                                : Numbers.parse(typed)));
            } catch (InvalidInputException fault) {
                throw new InvalidInputException("", firms.label(index) + ", " + field + ": " + fault.reason(), fault);
            }
        });
    }

    /** Adds a firm like the last one. */
    public void add() {
        change(firms -> firms.plus(firms.get(firms.size() - 1).named("")));
    }

    public void remove(int index) {
        change(firms -> firms.minus(index));
    }

    public void chooseAndImport() {
        workbench
                .dialogs()
                .chooseFileToOpen("Import a table of firms", "csv", "tsv", "txt")
                .ifPresent(this::importFile);
    }

    public void importFile(Path file) {
        take(() -> FirmTable.read(file));
    }

    public void paste(String cells) {
        take(() -> FirmTable.parse(cells));
    }

    private void take(Callable<FirmTable> reader) {
        workbench.files().jobs().add(reader, table -> {
            if (!workbench.scenario().draft().get().text("problem.type").equals("cournot")) {
                workbench.notices().warn("A table of firms needs a market. Set the problem to a Cournot market first.");
                return;
            }
            use(table.firms());
            workbench
                    .notices()
                    .inform(Stream.concat(
                                    Stream.of("Read "
                                            + Numbers.count(table.firms().size()) + " firms."),
                                    table.warnings().stream())
                            .collect(Collectors.joining(" ")));
        });
    }

    private void change(UnaryOperator<Firms> change) {
        firms().ifPresent(firms -> workbench.files().jobs().add(() -> change.apply(firms), changed -> {
            workbench.notices().dismiss();
            use(changed);
        }));
    }

    private void use(Firms firms) {
        workbench.scenario().edit("", draft -> Edits.withFirms(draft, firms));
    }
}
