package bfplab.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -x1^2        | -9
            2^3^2        | 512
            2^-x2*4      | 1
            x1/x2*4      | 6
            x1-x2-1      | 0
            2x1+1e-1     | 6.1
            -2^2         | -4
            x1**2        | 9
            min(x1,x2)   | 2
            log(exp(x2)) | 2
            1/(x2-2)     | NaN
            """)
    void formulasFollowMathematics(String text, double value) {
        assertThat(new Formula(text, List.of("x1", "x2")).evaluate(3, 2)).isCloseTo(value, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x12",
                "x3",
                "sin x1 + 1",
                "(x1",
                "x1)",
                "x1 +",
                "",
                "0,5*x1",
                "x1 $ 2",
                "sqrt()",
                "max(1)",
                "1..2",
                "*"
            })
    void badFormulasAreRefused(String text) {
        assertThatThrownBy(() -> new Formula(text, List.of("x1", "x2"))).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void formulasHaveLimits() {
        assertThatThrownBy(() -> new Formula("(".repeat(2000) + "k" + ")".repeat(2000), List.of("k")))
                .hasMessageContaining("nested");
        assertThatThrownBy(() -> new Formula("k+".repeat(5000) + "k", List.of("k")))
                .hasMessageContaining("10,000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "en-US", "ar-EG"})
    void numbersAreTheSameInEveryLocale(String tag) {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(Stream.of("0.5", "0,5", " 5e-1 ", ",5", "+0,500").map(Numbers::parse))
                    .containsOnly(0.5);
            assertThat(Stream.of(1e-5, 2500.0, 0.25, 1e15, 0.0).map(Numbers::exact))
                    .containsExactly("1e-5", "2500", "0.25", "1e15", "0");
            assertThat(Numbers.count(1_234_567)).isEqualTo("1,234,567");
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc", "1,000", "1.2.3", "NaN", "1e999", "5d", "0x10"})
    void otherTextIsNoNumber(String text) {
        assertThatThrownBy(() -> Numbers.parse(text)).isInstanceOf(InvalidInputException.class);
    }
}
