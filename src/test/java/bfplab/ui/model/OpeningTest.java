package bfplab.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import bfplab.Fixtures;
import bfplab.ui.Bench;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every file of ours opens by every route. Open, a drop and the recent list all call {@link FilesModel#open}. */
class OpeningTest {
    private static final Path RELEASED = Path.of("src/test/resources/released/1.1");

    static Stream<Arguments> files() {
        return Stream.of(
                opens(
                        RELEASED.resolve("nash.json"),
                        models -> models.scenario().draft().get().has("problem.players")),
                opens(
                        RELEASED.resolve("figure.pdf"),
                        models -> models.pins().list().size() == 1),
                opens(
                        RELEASED.resolve("lesson.json"),
                        models -> models.lesson().step().get().isPresent()),
                opens(
                        RELEASED.resolve("comparison.json"),
                        models -> models.study().study().size() == 6),
                opens(
                        RELEASED.resolve("method.json"),
                        models -> models.scenario().draft().get().has("solver.parameters.lambda")),
                opens(
                        Fixtures.CASES.resolve("workbooks/merged.xlsx"),
                        models -> models.firms().firms().orElseThrow().size() == 3));
    }

    private static Arguments opens(Path file, Predicate<AppModel> isShown) {
        return Arguments.of(file, isShown);
    }

    @ParameterizedTest
    @MethodSource("files")
    void inTheWindowAndFromTheCommandLine(Path file, Predicate<AppModel> isShown) {
        Bench open = new Bench();
        open.act(models -> models.files().open(file));
        for (Bench bench : List.of(open, new Bench(Startup.onFile(file.toString())))) {
            assertThat(Bench.get(() -> isShown.test(bench.app))).isTrue();
            assertThat(Bench.get(() -> bench.app.files().recent().get(0))).isEqualTo(file.toAbsolutePath());
        }
    }

    @Test
    void saveAsksForANewNameIfTheTextMayHaveBeenMisread() {
        Bench bench = new Bench();
        bench.act(models -> models.files().open(Fixtures.CASES.resolve("claims/code-page.json")));
        assertThat(bench.notice()).contains("not UTF-8");
        assertThat(Bench.get(() -> bench.app.files().file().get())).isEmpty();
    }
}
