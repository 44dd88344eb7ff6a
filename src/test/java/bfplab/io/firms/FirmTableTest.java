package bfplab.io.firms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import bfplab.Fixtures;
import bfplab.market.Firm;
import bfplab.problem.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FirmTableTest {
    private static FirmTable parse(String text) {
        return FirmTable.parse(text.replace('/', '\n').replace('~', '\t'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Firm;Slope;Capacity/A;2,5;1.234/B;3;7                  | 2.5 | 1234
            name;slope;upper/A;2,5;1,234/B;3;7                     | 2.5 | 1.234
            name,slope,upper/A,2.5,"1,234"/B,3,7                   | 2.5 | 1234
            name,slope,upper/A,2,1.234/B,3,7                       | 2   | 1.234
            name,slope,upper/A,"2,5","1.234,5"/B,3,7               | 2.5 | 1234.5
            name~α~Max (t)/A~2.5~1 234.5/B~3~7                     | 2.5 | 1234.5
            sep=;/name;slope;upper/A;2;inf/B;3;7                   | 2   | Infinity
            Capacity, by firm//name, slope, upper/"A, Inc", "2", 5/B,3,7 | 2 | 5
            name,slope,upper,/A,2,,/B,3,7,/Total,5,7,              | 2   | Infinity
            slope,upper,notes/2,5,x/3,7,/,,/5,12,GRAND TOTAL       | 2   | 5
            name,slope,upper/A,2,5/name,slope,upper/B,3,7/Summe:,5,12 | 2 | 5
            """)
    void tablesAsPeopleSaveThem(String text, double slope, double upper) {
        assertThat(parse(text).firms())
                .extracting(Firm::slope, Firm::upper)
                .containsExactly(tuple(slope, upper), tuple(3.0, 7.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name;slope;upper/A;2;1,234              | Row 2, column 3 (upper): “1,234” is ambiguous
            name;slope;upper/A;2.5;1,234/B;2,5;3    | Row 2, column 3 (upper): “1,234” is ambiguous
            name,slope/A,2,5                        | Row 2, column 3: “5” has no heading
            name,slope/A,50%                        | Row 2, column 2 (slope): “50%” is not a number
            name,slope//A,-1                        | Row 3, column 2 (slope): -1 is not allowed
            name,lower,upper/A,4,2                  | Row 2, column 2 (lower): The lower bound 4
            name,slope,alpha/A,1,1                  | Row 1, columns 2 and 3
            name,slope/A,1/B,2/,3                   | Row 4, column 2 (slope): this row is the total
            name,slope/A,1/Source: our survey       | Row 3 has no numbers
            name,slope,upper/A,1,5/B,2              | Row 3 has 2 cells
            A,1,2/B,3,4                             | no header row
            name,slope                              | no firms
            slope,name/1,"A/2,B                     | Row 2
            """)
    void whatCouldBeMisreadIsRefused(String text, String message) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void whatIsPassedOverIsSaid() {
        FirmTable table = parse("name,slope,region/TotalEnergies,1,N/B,2,S/Total,3,");
        assertThat(table.firms()).extracting(Firm::name).containsExactly("TotalEnergies", "B");
        assertThat(table.warnings())
                .hasSize(2)
                .anyMatch(warning -> warning.contains("region"))
                .anyMatch(warning -> warning.startsWith("Row 4"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"excel-bom.csv", "german-excel.csv", "unicode-text.txt"})
    void namesSurviveEveryEncoding(String name) {
        assertThat(FirmTable.read(Fixtures.CASES.resolve("tables/" + name)).firms())
                .extracting(Firm::name)
                .containsExactly("Mühle Nord", "Südwerk", "Café Est");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,slope,note/A,1,\"big/B,2,/C,3,",
                "name,slope,note/A,1,\"/B,2,\"/C,3,",
                "name,slope,note/A,1,\"big/B,2,/C,3,\"small\"",
                "note;name;slope/\"big;A;1/x;B;2/\"y\";C;3",
                "name,slope,note/\"A,1,/B\",2,/C,3,",
                "name,slope,\"note/A,1,x\"/B,2,",
                "name,slope,note/A,1,/Total,1,\"so far/B,2,"
            })
    void aStrayQuoteLosesNoFirm(String text) {
        assertThatThrownBy(() -> parse(text)).hasMessageContaining("a quote opens here");
    }

    @Test
    void aNoteMayRunOverLines() {
        assertThat(parse("name,slope,note/A,1,\"old,/but sound, they say\"/B,2,")
                        .firms())
                .hasSize(2);
    }
}
