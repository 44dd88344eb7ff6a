package bfplab.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import bfplab.Fixtures;
import bfplab.experiment.trace.Run;
import bfplab.io.WindowPage;
import bfplab.scenario.Document;
import bfplab.ui.Bench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesModelTest {
    private final Bench bench = new Bench();

    @TempDir
    Path folder;

    private boolean isUnsaved() {
        return Bench.get(bench.app.files()::isUnsaved);
    }

    @Test
    void savingAndReopeningGivesTheSameBitsAndPins() {
        Run first = bench.shown();
        bench.act(models -> models.pins().pin(first));
        bench.set("solver.alpha.value", Math.PI);
        double[] before = bench.shown().result().orElseThrow().x();
        assertThat(isUnsaved()).isTrue();
        Path file = folder.resolve("mine.json");
        bench.files.add(file);
        bench.act(models -> models.files().save());
        assertThat(isUnsaved()).isFalse();
        bench.act(models -> models.files().openExample("disc"));
        assertThat(bench.notice()).contains("boundary of a ball", "Source: ");
        bench.act(models -> models.files().open(models.files().recent().get(0)));
        assertThat(bench.shown().result().orElseThrow().x()).isEqualTo(before);
        assertThat(Bench.get(() -> bench.app
                        .pins()
                        .list()
                        .get(0)
                        .run()
                        .result()
                        .orElseThrow()
                        .x()))
                .isEqualTo(first.result().orElseThrow().x());
        assertThat(isUnsaved()).isFalse();
        assertThat(bench.questions).hasValue(0);
    }

    @Test
    void unsavedWorkIsGuardedAndAFailedSaveGoesNoFurther() {
        bench.act(models -> models.firms().paste("slope\tlower\n1\t1\n2\t1"));
        Document mine = bench.draft();
        AtomicBoolean closed = new AtomicBoolean();
        bench.answer = Dialogs.Answer.CANCEL;
        bench.act(models -> models.files().openExample("disc"));
        bench.act(models -> models.files().open(Fixtures.CASES.resolve("published/disc.json")));
        bench.act(models -> models.files().close(() -> closed.set(true)));
        bench.answer = Dialogs.Answer.SAVE;
        bench.files.add(folder.resolve("missing/mine.json"));
        bench.act(models -> models.files().close(() -> closed.set(true)));
        assertThat(bench.notice()).contains("the folder does not exist");
        assertThat(bench.questions).hasValue(4);
        assertThat(closed).isFalse();
        assertThat(bench.draft()).isEqualTo(mine);
    }

    @Test
    void aWrongFileOrTableChangesNothing() {
        Document before = bench.draft();
        bench.act(models -> models.files().open(Fixtures.CASES.resolve("tables/bad-cell.csv")));
        assertThat(bench.notice()).contains("Row 3, column 2 (slope)");
        bench.act(models -> models.files().open(Fixtures.CASES.resolve("bfp/refuse-3.json")));
        assertThat(bench.notice()).contains("tolerence");
        bench.act(models -> models.firms().set(0, "lower", "99"));
        assertThat(bench.notice()).contains("Firm 1, lower");
        assertThat(bench.draft()).isEqualTo(before);
    }

    @Test
    void theLastSavedStateComesBack() {
        bench.answer = Dialogs.Answer.SAVE;
        bench.files.add(folder.resolve("last.json"));
        bench.set("problem.demand.xi", 1234);
        bench.act(models -> models.view().dark().set(true));
        bench.act(models -> models.files().close(() -> {}));
        Bench next = new Bench(Startup.onLastState());
        assertThat(next.draft()).isEqualTo(bench.draft());
        assertThat(Bench.get(
                        () -> next.app.view().dark().get() && !next.app.files().isUnsaved()))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "\0\0\0",
                "{\"recent\": 3}",
                "{\"recent\": [\"\\u0000\"]}",
                "{\"recent\": [], \"last\": {\"problem\": 1}}",
                "{\"format\": 2}"
            })
    void damagedSettingsDoNotStopTheStart(String content) throws IOException {
        Bench next = new Bench(Startup.from(Files.writeString(folder.resolve("settings.json"), content)));
        assertThat(next.shown().scenario().name()).isEqualTo("A first market");
        assertThat(next.notice()).contains("started with the default settings");
    }

    @Test
    void aLecturersOwnLessonOpensAndAFaultyOneIsPlaced() throws IOException {
        String lesson =
                "{'title':'Mine','steps':[{'title':'One','text':'Look.','scenario':'disc','set':{'problem.set.radius':2},'page':'geometry'}]}"
                        .replace('\'', '"');
        bench.files.add(Files.writeString(folder.resolve("bad.json"), lesson.replace(":2}", ":-2}")));
        bench.files.add(Files.writeString(folder.resolve("good.json"), lesson));
        bench.act(models -> models.lesson().chooseAndOpen());
        assertThat(bench.notice()).startsWith("steps.0.problem.set.radius");
        bench.act(models -> models.lesson().chooseAndOpen());
        assertThat(bench.draft().number("problem.set.radius")).hasValue(2);
        assertThat(Bench.get(() -> bench.app.view().page().get())).isEqualTo(WindowPage.GEOMETRY);
    }
}
