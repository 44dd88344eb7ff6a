package bfplab.ui.settings;

import static org.assertj.core.api.Assertions.assertThat;

import bfplab.Fixtures;
import bfplab.io.Examples;
import bfplab.parameter.Option;
import bfplab.scenario.Defaults;
import bfplab.scenario.Document;
import bfplab.scenario.Edits;
import bfplab.scenario.Field;
import bfplab.scenario.Fields;
import bfplab.scenario.Scenario;
import bfplab.ui.Bench;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsViewModelTest {
    @Test
    void onlyTheChosenMethodsSettingsShow() {
        Bench bench = new Bench();
        Bench.run(() -> bench.app.view().moreSettings().set(true));
        SettingsViewModel model = new SettingsViewModel(bench.app);
        Supplier<List<String>> shown =
                () -> Stream.of("solver.alpha.value", "solver.step", "solver.modulus", "problem.demand.gamma")
                        .filter(path -> model.fields().stream()
                                .anyMatch(field -> field.path().equals(path)))
                        .toList();
        assertThat(Bench.get(shown)).containsExactly("solver.alpha.value");
        bench.act(models -> models.scenario().edit(draft -> Edits.withMethod(draft, "projection")));
        assertThat(Bench.get(shown)).containsExactly("solver.step", "solver.modulus");
        bench.set("problem.firms.random.slope.0", 99);
        assertThat(Bench.get(() ->
                        model.placeOfFault(List.of("problem.firms.random.slope.0", "problem.firms", "solver.step"))))
                .contains("problem.firms.random.slope.0");
    }

    @ParameterizedTest
    @CsvSource({
        "five-firms,problem.type",
        "five-firms,problem.demand.type",
        "five-firms,problem.firms",
        "two-mills,problem.firms",
        "disc,problem.set.type",
        "five-firms,solver.method",
        "five-firms,solver.stop",
        "five-firms,solver.alpha.policy",
        "strongly-monotone,solver.alpha.policy",
        "five-firms,solver.c.policy",
        "five-firms,solver.epsilon.policy",
        "five-firms,solver.innerStop"
    })
    void everyOptionLeadsToAScenarioThatSolves(String example, String key) {
        Scenario last = Scenario.of(Examples.get(example));
        Field choice = Fields.of(last.document()).stream()
                .filter(field -> field.path().equals(key))
                .findFirst()
                .orElseThrow();
        for (Option<?> option : choice.parameter().options()) {
            Document chosen = Defaults.complete(Choices.choose(choice, option.id(), last.document(), last));
            assertThat(choice.chosen(chosen)).isEqualTo(option.id());
            assertThat(Fixtures.solve(
                                    Choices.mayNeedAnotherMethod(choice, last)
                                            ? Edits.withSuitableMethod(chosen)
                                            : chosen)
                            .residual())
                    .as(option.id())
                    .isLessThan(option.id().equals("anchored") ? 0.2 : 0.05);
        }
    }

    @Test
    void vectorsAndMatricesAreReadAsPeopleTypeThem() {
        assertThat(TextForm.MATRIX.parse("1, 2\n\n0,5 ; -1e2\n").orElseThrow())
                .isEqualTo(List.of(List.of(1.0, 2.0), List.of(0.5, -100.0)));
        assertThat(TextForm.BOUNDS.parse("0 inf").orElseThrow()).isEqualTo(List.of(0.0, Document.Null.VALUE));
        assertThat(TextForm.MATRIX.format(List.of(List.of(1.0, 2.0), List.of(0.5, -100.0))))
                .isEqualTo("1  2\n0.5  -100");
    }
}
