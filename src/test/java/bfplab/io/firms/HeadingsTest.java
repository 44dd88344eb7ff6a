package bfplab.io.firms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeadingsTest {
    @ParameterizedTest
    @ValueSource(strings = {"g_max", "Installed MW", "Nameplate (MW)"})
    void aKnownCapacityIsRead(String title) {
        assertThat(FirmTable.parse("name,cost," + title + "\nA,2,100")
                        .firms()
                        .get(0)
                        .upper())
                .isEqualTo(100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Summer MW", "Leistung", "size"})
    void anUnknownColumnThatCouldBeTheCapacityIsAskedAbout(String title) {
        FirmSheet sheet = FirmSheet.parse("name,cost," + title + "\nA,2,100");
        assertThatThrownBy(() -> sheet.firms(Map.of())).hasMessageContainingAll(title, "--column upper=");
        assertThat(sheet.firms(Map.of("upper", "")).firms().get(0).upper()).isInfinite();
    }

    @ParameterizedTest
    @CsvSource({"Year built, 1990", "plantId, 7", "CO2 (t/MWh), 0.9", "Fuel, gas"})
    void aColumnThatCannotBeTheCapacityIsOnlyMentioned(String title, String cell) {
        assertThat(FirmTable.parse("name,cost," + title + "\nA,2," + cell)
                        .warnings()
                        .toString())
                .contains(title);
    }

    @Test
    void aTitleMatchesWithoutItsUnitButNotWithAnother() {
        FirmSheet sheet = FirmSheet.parse("name,Fuel Price ($/MMBtu),capacity\nA,3,10");
        assertThat(sheet.firms(Map.of("intercept", "2*[Fuel Price]"))
                        .firms()
                        .get(0)
                        .intercept())
                .isEqualTo(6);
        assertThatThrownBy(() -> sheet.firms(Map.of("intercept", "[Fuel Price (€/GJ)]")))
                .hasMessageContaining("no column");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"$20|20", "20 €|20", "-$1,200.50|-1200.5", "EUR 2,5|2.5", "£ 7|7"})
    void anAmountOfMoneyIsANumber(String cell, double value) {
        assertThat(FirmTable.parse("name;cost\nA;" + cell).firms().get(0).intercept())
                .isEqualTo(value);
    }

    @Test
    void twoCurrenciesAreRefused() {
        assertThatThrownBy(() -> FirmTable.parse("name;cost\nA;$20\nB;20 €")).hasMessageContaining("one currency");
    }
}
