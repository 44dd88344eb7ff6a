package bfplab.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import bfplab.Fixtures;
import bfplab.problem.Formula;
import bfplab.problem.InvalidInputException;
import bfplab.problem.Vectors;
import bfplab.solver.Method;
import bfplab.solver.Observer;
import bfplab.solver.Result;
import bfplab.solver.Solver;
import bfplab.solver.SolverSettings;
import bfplab.solver.typed.Typed;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
    private static final List<String> VARIABLES = List.of("x1", "x2");
    private static final Scope SCOPE = Scope.of(List.of("x1", "price_a"), Map.of("λ", 0.5));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x1² + x₁⁻¹·3        | 10
            λ price_a           | 1
            max(1, x1, 2, -7)   | 3
            sign(-x1) arctan(0) | 0
            √(x1 + 1)           | 2
            """)
    void whatPeopleTypeIsRead(String text, double value) {
        assertThat(new Tape(List.of(Syntax.number(text, SCOPE))).value(3, 2)).isCloseTo(value, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + prise_a | 4 | Did you mean “price_a”
            2*sqr(x1)   | 2 | Did you mean “sqrt”
            1 + zebra   | 4 | Use x1, price_a, λ
            x1 + * 2    | 5 | “*” is not expected
            0,5*x1      | 1 | decimals with a point
            2*(x1 + 1   | 2 | never closed
            1 + sin x1  | 4 | needs brackets
            x1 <= 2     | 0 | not a comparison
            """)
    void anErrorGivesThePlaceAndTheCause(String text, int place, String words) {
        assertThatThrownBy(() -> Syntax.number(text, SCOPE))
                .isInstanceOfSatisfying(ExpressionException.class, fault -> {
                    assertThat(fault.getMessage()).contains(words);
                    assertThat(fault.from()).isEqualTo(place);
                });
    }

    @Test
    void theLongestChainsNeedNoDeepStack() {
        assertThat(new Formula("-".repeat(9001) + "x1", VARIABLES).evaluate(3, 2))
                .isEqualTo(-3);
        assertThat(new Formula("1^".repeat(4900) + "x1", VARIABLES).evaluate(3, 2))
                .isEqualTo(1);
        assertThat(new Formula("abs(".repeat(100) + "x1" + ")".repeat(100), VARIABLES).evaluate(-3, 2))
                .isEqualTo(3);
        double[] gradient = new double[2];
        new Gradient(new Formula("x1*".repeat(3000) + "x2", VARIABLES).term()).evaluate(new double[] {1, 2}, gradient);
        assertThat(gradient).containsExactly(6000, 1);
    }

    /** Every function, on arguments that keep it smooth. */
    private static String smooth(Random random, int depth) {
        if (depth == 0) {
            return List.of("x1", "x2", "0.7", "pi").get(random.nextInt(4));
        }
        String a = smooth(random, depth - 1);
        String b = smooth(random, random.nextInt(depth));
        List<Op> functions = List.copyOf(EnumSet.range(Op.SQRT, Op.TANH));
        return switch (random.nextInt(9)) {
            case 0 -> "(" + a + " - " + b + ")";
            case 1 -> "(-" + a + ")*" + b;
            case 2 -> a + "/(2 + sin(" + b + "))";
            case 3 -> "(2 + cos(" + a + "))^tanh(" + b + ")";
            case 4 -> "(max(" + a + ", " + b + " + 0.123) + min(" + b + ", " + a + " + 0.456))";
            case 5 -> "((" + a + ") % (3 + sin(" + b + ")))";
            default -> functions.get(random.nextInt(functions.size())).symbol() + "(0.5 + 0.3*sin(" + a + "))";
        };
    }

    @Property(seed = "41", tries = 1500)
    void derivativesMatchDifferences(@ForAll long seed) {
        Random random = new Random(seed);
        Formula formula = new Formula(smooth(random, 1 + random.nextInt(4)), VARIABLES);
        double x = random.nextDouble(0.2, 2);
        double y = random.nextDouble(0.2, 2);
        double[] gradient = new double[2];
        new Gradient(formula.term()).evaluate(new double[] {x, y}, gradient);
        double h = 1e-6;
        assertThat(gradient)
                .as(formula.text())
                .containsExactly(
                        new double[] {
                            (formula.evaluate(x + h, y) - formula.evaluate(x - h, y)) / (2 * h),
                            (formula.evaluate(x, y + h) - formula.evaluate(x, y - h)) / (2 * h)
                        },
                        within(1e-6 * (1 + Vectors.norm(gradient))));
    }

    @Property(seed = "42", tries = 3000)
    void mangledTextEndsInAValueOrAMessage(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> lines = new ArrayList<>(Typed.STARTER.steps());
        lines.add("s = " + smooth(random, 2).replaceAll("x\\d", "mu"));
        int line = random.nextInt(lines.size());
        StringBuilder text = new StringBuilder(lines.get(line));
        for (int edits = random.nextInt(3); edits >= 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            text.replace(
                    at,
                    at + random.nextInt(3),
                    List.of(
                                    "", "(", ")", ",", "=", "<", "²", "x", " ", "^", "-", ".", "e", "#", "\uD83D",
                                    " end ", " and ", "F")
                            .get(random.nextInt(18)));
        }
        lines.set(line, text.toString());
        try {
            SolverSettings typed = SolverSettings.of(Method.TYPED)
                    .withParameter("mu", 0.7)
                    .withInit("s = 1")
                    .withSteps(lines.toArray(String[]::new))
                    .withMaxIterations(2);
            AtomicInteger steps = new AtomicInteger();
            Result result = new Solver(Fixtures.benchmarkMarket(2, 1).problem(), typed)
                    .solve(new double[] {5, 5}, new Observer() {
                        @Override
                        public boolean isCancelled() {
                            return steps.incrementAndGet() > 100;
                        }
                    });
            assertThat(result.x()).hasSize(2).doesNotContain(Double.NaN);
        } catch (InvalidInputException refusal) {
            assertThat(refusal.reason()).matches("(?s)(Line \\d|No line|This method).*\\.|.*\\?");
        }
    }
}
