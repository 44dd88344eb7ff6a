package bfplab.io.firms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bfplab.market.Firm;
import bfplab.market.Producer;
import bfplab.problem.InvalidInputException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnsTest {
    private static Producer first(String table, Map<String, String> columns) {
        return FirmSheet.parse(table.replace(" / ", "\n"))
                .firms(columns)
                .firms()
                .producer(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Generator;MC (€/MWh);PgMax / A;20,5;400               | intercept | 20.5
            Plant,Cost $/MWh,PMax MW / A,20,400                    | upper     | 400
            name,cost,Power (MW) / A,20,400                        | upper     | 400
            name,cost,Power (MW) / A,20,400                        | power     | 1
            c2,c1,c0 / 0.04,20,7                                   | slope     | 0.08
            c2,c1,c0 / 0.04,20,7                                   | fixed     | 7
            name,unit,intercept,cost / A,MW,3,99                   | intercept | 3
            name,cost,max / [-],[$/MWh],[MW] / A,20,400            | intercept | 20
            name,cost,conjecture / A,20,0                          | conjecture | 0
            """)
    void usualHeadingsAreKnown(String table, String field, double value) {
        assertThat(first(table, Map.of()).number(field)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Werk;Kosten;Leistung / A;20;400      | Werk, Kosten, Leistung
            name,cost,Min (%),Max / A,1,40,500   | in %
            cost,Min (MW),Max (GW) / 1,40,5      | MW and GW
            Cost ($/kW),Fuel / 900,20            | No column was recognised as a cost
            name,cost,mc / A,1,2                 | both mean intercept
            name,alpha,beta,gamma / A,1,2,3      | total cost
            name,cost / A,n/a / B,2              | is not a number
            """)
    void whatHeadingsDoNotSettleIsRefused(String table, String words) {
        assertThatThrownBy(() -> first(table, Map.of()))
                .hasMessageContaining(words)
                .hasMessageNotContaining("no header");
    }

    @Test
    void expressionsFillFields() {
        Producer firm = first(
                "Werk,alpha,beta,gamma,Size [MW] / A,480,20,0.04,400",
                Map.of("name", "[werk]", "slope", "2[gamma]", "fixed", "[#2]", "upper", "[Size [MW]] / 2"));
        assertThat(firm).isEqualTo(new Producer(new Firm("A", 0.08, 20, 1, 0, 200), 1, 480));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            intercept | [Feul]         | Did you mean “Fuel”
            intercept | Fuel*2         | square brackets
            intercept | [Fuel]*[Rate]  | Row 3 (intercept)
            intercept | [Fuel]/0       | Row 2
            intercpt  | [Fuel]         | Did you mean “intercept”
            """)
    void aBadExpressionSaysWhy(String field, String text, String words) {
        assertThatThrownBy(() -> first("name,Fuel,Rate / A,2,3 / B,2,", Map.of(field, text)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void numbersWithoutAHeadingAreMentioned() {
        assertThat(FirmTable.parse("name,,max\nA,20,400").warnings())
                .singleElement()
                .asString()
                .contains("Column 2");
    }

    @Test
    void doubtfulRowsAreMentioned() {
        assertThat(FirmTable.parse("name,cost,max\nA,,400\nB,3,5\nCoal total,7,9")
                        .warnings())
                .satisfiesExactly(
                        free -> assertThat(free).contains("Row 2 has no cost"),
                        total -> assertThat(total).contains("subtotal"));
    }
}
