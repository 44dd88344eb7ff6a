package bfplab.ui.model;

import bfplab.io.table.FirmSheet;
import bfplab.io.table.FirmTable;
import bfplab.market.Firms;
import bfplab.market.Producer;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Numbers;
import bfplab.scenario.Document;
import bfplab.scenario.Edits;
import bfplab.scenario.problems.Problems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Changes to the table of firms. Large tables take a moment, so each change is made in the background. */
public final class FirmsModel {
    private final Workbench workbench;
    private final ObjectProperty<Optional<FirmSheet>> sheet = new SimpleObjectProperty<>(Optional.empty());

    FirmsModel(Workbench workbench) {
        this.workbench = workbench;
    }

    /** The listed firms, or else those that the ranges last drew. */
    public Optional<Firms> firms() {
        return workbench
                .scenario()
                .draft()
                .get()
                .get(Problems.FIRMS)
                .flatMap(listed -> listed instanceof Firms table
                        ? Optional.of(table)
                        : workbench
                                .runs()
                                .accepted()
                                .get()
                                .flatMap(scenario -> scenario.model().ownFirms()));
    }

    /** Sets a cell from what was typed. An empty one takes the default. */
    public void set(int index, String field, String typed) {
        change(firms -> {
            Producer firm = firms.producer(index);
            try {
                return firms.withProducer(
                        index,
                        field.equals("name")
                                ? firm.named(typed.strip())
                                : firm.with(
                                        field,
                                        typed.isBlank() || typed.strip().equals("∞")
                                                ? Producer.DEFAULT.number(field)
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
                .chooseFileToOpen("Import a table of firms", "csv", "tsv", "txt", "xlsx")
                .ifPresent(this::importFile);
    }

    public void importFile(Path file) {
        take(() -> FirmSheet.read(file));
    }

    public void paste(String cells) {
        take(() -> FirmSheet.parse(cells));
    }

    /** Whether a table has been read, whose columns can be chosen anew. */
    public ObservableValue<Boolean> hasSheet() {
        return sheet.map(Optional::isPresent);
    }

    public void chooseColumns() {
        sheet.get()
                .flatMap(last -> workbench.dialogs().chooseColumns(last, workbench))
                .ifPresent(this::useTable);
    }

    private void take(Callable<FirmSheet> reader) {
        Jobs jobs = workbench.files().jobs();
        jobs.add(reader, read -> {
            if (!Problems.isMarket(workbench.scenario().draft().get())) {
                workbench.notices().warn("A table of firms needs a market. Set the problem to a Cournot market first.");
                return;
            }
            sheet.set(Optional.of(read));
            if (read.doubt().isPresent()) {
                chooseColumns();
            } else {
                jobs.add(() -> read.firms(Map.of()), this::useTable);
            }
        });
    }

    private void useTable(FirmTable table) {
        Document draft = workbench.scenario().draft().get();
        boolean mayReplace = workbench.scenario().mayReplaceMethod();
        workbench
                .files()
                .jobs()
                .add(() -> mayReplace && Edits.refusesItsProblem(Edits.withFirms(draft, table.firms())), refuses -> {
                    workbench
                            .scenario()
                            .edit(now ->
                                    Edits.withFirms(refuses ? Edits.withAutomaticMethod(now) : now, table.firms()));
                    List<String> news = new ArrayList<>(
                            List.of("Read " + Numbers.count(table.firms().size()) + " firms."));
                    if (refuses) {
                        news.add(Edits.METHOD_CHANGED);
                    }
                    news.addAll(table.warnings());
                    workbench.notices().inform(String.join(" ", news));
                });
    }

    private void change(UnaryOperator<Firms> change) {
        firms().ifPresent(firms -> workbench.files().jobs().add(() -> change.apply(firms), changed -> {
            workbench.notices().dismiss();
            use(changed);
        }));
    }

    private void use(Firms firms) {
        workbench.scenario().edit(draft -> Edits.withFirms(draft, firms));
    }
}
