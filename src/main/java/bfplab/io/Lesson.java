package bfplab.io;

import bfplab.experiment.Experiment;
import bfplab.io.text.AtomicFile;
import bfplab.io.text.TextFiles;
import bfplab.plot.FigureChoice;
import bfplab.plot.Roads;
import bfplab.problem.InvalidInputException;
import bfplab.scenario.Defaults;
import bfplab.scenario.Document;
import bfplab.scenario.Edits;
import bfplab.scenario.Scenario;
import bfplab.scenario.Section;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A few steps of text, each with the experiment that it speaks of. docs/teaching.md gives the file's format. */
public record Lesson(String title, List<Step> steps) {
    public static final List<String> BUILT_IN = List.of(
            "duopoly",
            "contraction",
            "proximal-step",
            "two-loops",
            "small-steps",
            "entry",
            "braess",
            "inequality",
            "four-firms",
            "who-gains",
            "own-method");

    private static final int USUAL_CLICKS = 4;

    /**
     * One page of a lesson.
     *
     * @param task what the student is asked to try
     * @param controls the paths of the settings to show; each covers all that lie under it
     * @param page the tab to show, as its name in lower case
     * @param panel the side panel to open, as its name in lower case
     * @param clicks the cursor's positions that a clicker goes through before the next step
     */
    public record Step(
            String title,
            String text,
            String task,
            Experiment experiment,
            List<String> controls,
            String page,
            String panel,
            List<Long> clicks,
            Optional<Roads> roads) {}

    /** Adds a step to a lesson's file, or begins the file with it. */
    public static Lesson append(Path file, Document step) {
        Document lesson = Files.exists(file)
                ? Json.parse(TextFiles.decode(TextFiles.read(file)).text())
                : Document.EMPTY
                        .with("format", Scenario.FORMAT)
                        .with("title", String.valueOf(file.getFileName()).replaceFirst("\\.json$", ""))
                        .with("steps", List.of());
        if (!lesson.has("steps")) {
            throw new InvalidInputException("", file + " is not a lesson. Choose a lesson, or a new name.");
        }
        Document longer = lesson.with(
                "steps",
                Stream.concat(new Section(lesson).list("steps").stream(), Stream.of(step))
                        .toList());
        Lesson checked = checked(of(longer));
        AtomicFile.writeText(file, out -> Json.write(longer, out, false));
        return checked;
    }

    public static Lesson builtIn(String name) {
        return of(Examples.resource("/bfplab/lessons/" + name + ".json"));
    }

    /** Reads a lesson and checks every scenario in it, so that no fault waits for the middle of a class. */
    public static Lesson read(Path file) {
        return checked(of(Json.parse(TextFiles.decode(TextFiles.read(file)).text())));
    }

    private static Lesson checked(Lesson lesson) {
        for (int i = 0; i < lesson.steps().size(); i++) {
            Step step = lesson.steps().get(i);
            Section.under("steps." + i, () -> {
                step.experiment().pinned().forEach(Scenario::of);
                Scenario.checkAllButSuitability(step.experiment().scenario());
                return FigureChoice.of(step.experiment().view());
            });
        }
        return lesson;
    }

    private static Lesson of(Document document) {
        Scenario.checkFormat(document);
        Section root = new Section(document);
        root.allow("format", "title", "steps");
        List<Step> steps = new ArrayList<>();
        for (Object entry : root.list("steps")) {
            String key = "steps." + steps.size();
            Document step = Section.as(Document.class, key, entry, "a step in { }");
            steps.add(Section.under(key, () -> step(step)));
        }
        if (steps.isEmpty()) {
            throw new InvalidInputException("steps", "It is empty. Give at least one step.");
        }
        return new Lesson(root.text("title"), List.copyOf(steps));
    }

    private static Step step(Document document) {
        Section step = new Section(document);
        step.allow(
                "title",
                "text",
                "try",
                "scenario",
                "set",
                "pinned",
                "sweep",
                "view",
                "show",
                "page",
                "explain",
                "edit",
                "clicks",
                "roads");
        Object source = document.get("scenario").orElse("");
        Document base = source instanceof Document own
                ? own
                : Section.under("scenario", () -> Examples.get(step.text("scenario")));
        Document scenario = changed(base, document.get("set").orElse(Document.EMPTY), "set");
        Document file = scenario.with(
                "pinned",
                (step.has("pinned") ? step.list("pinned") : List.of())
                        .stream()
                                .map(changes -> changes instanceof Document whole && whole.has("format")
                                        ? whole
                                        : changed(scenario, changes, "pinned"))
                                .toList());
        for (String key : List.of("sweep", "view")) {
            file = step.has(key) ? file.with(key, document.get(key).orElseThrow()) : file;
        }
        List<String> controls = (step.has("show") ? step.list("show") : List.of())
                .stream()
                        .map(path -> Section.as(String.class, "show", path, "paths of settings"))
                        .toList();
        String page = step.has("page")
                ? step.choice(
                        "page", List.of("convergence", "geometry", "diagram", "market", "compare", "sweep", "tables"))
                : "convergence";
        long position = FigureChoice.of(Experiment.fromDocument(file).view()).position();
        List<Long> clicks = step.has("clicks")
                ? Arrays.stream(step.numbers("clicks"))
                        .mapToLong(Math::round)
                        .sorted()
                        .boxed()
                        .toList()
                : LongStream.rangeClosed(1, position == FigureChoice.END ? 0 : USUAL_CLICKS)
                        .map(click -> position + click)
                        .boxed()
                        .toList();
        return new Step(
                step.text("title"),
                step.text("text"),
                step.has("try") ? step.text("try") : "",
                Experiment.fromDocument(file),
                controls,
                page,
                step.flag("edit") ? "method" : step.flag("explain") ? "step" : "none",
                clicks,
                step.has("roads") ? Optional.of(step.section("roads", Roads::read)) : Optional.empty());
    }

    /** A changed example no longer goes by its name. */
    private static Document changed(Document scenario, Object changes, String key) {
        Map<String, Object> entries = Section.as(Document.class, key, changes, "paths and their values in { }")
                .entries();
        Document document = Defaults.complete(
                entries.isEmpty()
                        ? scenario
                        : scenario.without("name").without("description").without("source"));
        for (Map.Entry<String, Object> entry : entries.entrySet()) {
            document = entry.getKey().equals("solver.method")
                    ? Edits.withMethod(document, entry.getValue().toString())
                    : document.with(entry.getKey(), entry.getValue());
        }
        return document;
    }
}
