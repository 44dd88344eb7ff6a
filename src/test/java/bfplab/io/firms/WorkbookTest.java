package bfplab.io.firms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bfplab.market.Firm;
import bfplab.market.Firms;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks written part by part, so that each holds exactly what a spreadsheet program would put there. */
class WorkbookTest {
    private static final List<String> FORMATS = List.of(
            "General",
            "d\\-mmm",
            "0.0%",
            "[$€-407]#,##0.00",
            "0.0 &quot;MW&quot;",
            "[h]:mm",
            "0.00E+00",
            "[Red]0;\\-0");
    private static final String HEADER = row(1, "", text("A1", "name") + text("B1", "cost") + text("C1", "capacity"));

    @TempDir
    Path folder;

    private static String text(String at, String text) {
        return "<c r='" + at + "' t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private static String number(String at, Object value, int style) {
        return "<c r='" + at + "' s='" + style + "'><v>" + value + "</v></c>";
    }

    private static String row(int number, String attributes, String cells) {
        return "<row r='" + number + "' " + attributes + ">" + cells + "</row>";
    }

    private static String firm(int row, String capacity) {
        return row(row, "", text("A" + row, "Mill") + number("B" + row, row, 0) + capacity);
    }

    private FirmSheet sheet(String rows, String after, String calculation) throws IOException {
        Map<String, String> parts = Map.of(
                "_rels/.rels",
                        "<Relationships><Relationship Id='a' Type='x/officeDocument' Target='/xl/workbook.xml'/></Relationships>",
                "xl/workbook.xml",
                        "<workbook xmlns:r='r'><sheets><sheet name='Firms' r:id='b'/></sheets>" + calculation
                                + "</workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='b' Type='x/worksheet' Target='sheet.xml'/><Relationship Id='c' Type='x/styles' Target='styles.xml'/></Relationships>",
                "xl/styles.xml",
                        "<styleSheet><numFmts>"
                                + IntStream.range(0, FORMATS.size())
                                        .mapToObj(i -> "<numFmt numFmtId='" + (200 + i) + "' formatCode='"
                                                + FORMATS.get(i) + "'/>")
                                        .collect(Collectors.joining())
                                + "</numFmts><cellXfs>"
                                + IntStream.range(0, FORMATS.size())
                                        .mapToObj(i -> "<xf numFmtId='" + (200 + i) + "'/>")
                                        .collect(Collectors.joining())
                                + "</cellXfs></styleSheet>",
                "xl/sheet.xml", "<worksheet><sheetData>" + rows + "</sheetData>" + after + "</worksheet>");
        Path file = folder.resolve("firms.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return FirmSheet.read(file);
    }

    private FirmTable read(String rows) throws IOException {
        return sheet(HEADER + rows, "", "").firms(Map.of());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 4, 6, 7})
    void aNumberKeepsItsValueInAnyFormatAndBesideAnyText(int style) throws IOException {
        assertThat(read(firm(2, number("C2", 1.125, style)) + firm(3, text("C3", "2,5")))
                        .firms())
                .extracting(Firm::upper)
                .containsExactly(1.125, 2.5);
    }

    @Test
    void aNumberDoesNotSettleAnAmbiguousText() {
        assertThatThrownBy(() -> read(firm(2, number("C2", 1.5, 0)) + firm(3, text("C3", "1,125"))))
                .hasMessageContaining("ambiguous");
    }

    @ParameterizedTest
    @CsvSource({"1, 2024-01-05", "2, percentage", "5, date or a time"})
    void aDateOrAPercentageIsNoAmount(int style, String said) {
        assertThatThrownBy(() -> read(firm(2, number("C2", 45296, style))))
                .hasMessageContainingAll("Row 2, column 3", said);
    }

    @Test
    void aPercentageCanBeAFactor() throws IOException {
        assertThat(sheet(HEADER + firm(2, number("C2", 0.3, 2)), "", "")
                        .firms(Map.of("upper", "100*[capacity]"))
                        .firms()
                        .get(0)
                        .upper())
                .isEqualTo(30);
    }

    @Test
    void aFormulaCountsOnlyIfItWasCalculated() throws IOException {
        String zero = HEADER + firm(2, "<c r='C2'><f>5-5</f><v>0</v></c>");
        assertThat(sheet(zero, "", "").firms(Map.of()).firms().get(0).upper()).isZero();
        assertThatThrownBy(() -> sheet(zero, "", "<calcPr fullCalcOnLoad='1'/>").firms(Map.of()))
                .hasMessageContaining("never been calculated");
        assertThatThrownBy(() -> read(firm(2, "<c r='C2'><f>4*4</f><v/></c>"))).hasMessageContaining("=4*4");
    }

    @Test
    void hiddenRowsAreLeftOutAndMergedCellsAreNamed() throws IOException {
        String rows = HEADER + firm(2, number("C2", 16, 0)) + firm(3, "") + row(4, "hidden='1'", number("B4", 9, 0));
        FirmTable table = sheet(rows, "<mergeCells><mergeCell ref='C2:C3'/></mergeCells>", "")
                .firms(Map.of());
        assertThat(table.firms()).extracting(Firm::upper).containsExactly(16.0, 16.0);
        assertThat(table.warnings().toString()).contains("hidden rows were left out: 4.", "C2:C3");
        assertThatThrownBy(() -> sheet(HEADER + firm(2, ""), "<mergeCells><mergeCell ref='B2:C2'/></mergeCells>", "")
                        .firms(Map.of()))
                .hasMessageContaining("B2:C2");
    }

    @Test
    void manyArrayFormulasAColouredLastColumnAndAnEscapedHeadingAreRead() throws IOException {
        String rows = IntStream.rangeClosed(2, 40_001)
                .mapToObj(i -> firm(
                        i,
                        "<c r='C" + i + "'><f t='array' ref='C" + i + "'>SUM(B" + i + ")</f><v>" + i
                                + "</v></c><c r='XFD" + i + "' s='3'/>"))
                .collect(Collectors.joining());
        Firms firms = sheet(HEADER.replace("capacity", "max_x000D_\ncapacity") + rows, "", "")
                .firms(Map.of())
                .firms();
        assertThat(firms.get(39_999).upper()).isEqualTo(40_001);
    }

    @Test
    void aFirmThatIsTwoRowsTallCountsOnce() throws IOException {
        String merges =
                "<mergeCells><mergeCell ref='A2:A3'/><mergeCell ref='B2:B3'/><mergeCell ref='C2:C3'/></mergeCells>";
        FirmTable table = sheet(HEADER + firm(2, number("C2", 16, 0)) + firm(3, ""), merges, "")
                .firms(Map.of());
        assertThat(table.firms()).extracting(Firm::upper).containsExactly(16.0);
        assertThat(table.warnings()).isEmpty();
    }

    @Test
    void aNumberMayBeMergedAcrossColumnsUnderOneHeading() throws IOException {
        assertThat(sheet(HEADER + firm(2, number("C2", 16, 0)), "<mergeCells><mergeCell ref='C2:D2'/></mergeCells>", "")
                        .firms(Map.of())
                        .firms())
                .extracting(Firm::upper)
                .containsExactly(16.0);
    }

    @Test
    void formatsThatShowTwoUnitsAreRefused() {
        assertThatThrownBy(() -> read(firm(2, number("C2", 16, 4)) + firm(3, number("C3", 16, 3))))
                .hasMessageContainingAll("Row 3", "€", "MW");
    }

    @Test
    void theMarkOfAFootnoteIsNoDigit() {
        String cell =
                "<c r='C2' t='inlineStr'><is><r><t>6</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>1</t></r></is></c>";
        assertThatThrownBy(() -> read(firm(2, cell))).hasMessageContaining("“6¹” is not a number");
    }

    @Test
    void aHiddenHeaderStillNamesTheColumns() throws IOException {
        assertThat(sheet(HEADER.replace("r='1'", "r='1' hidden='1'") + firm(2, number("C2", 16, 0)), "", "")
                        .firms(Map.of())
                        .firms())
                .extracting(Firm::upper)
                .containsExactly(16.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,cost,Installed (year),MW\nA,1,1985,5",
                "name,cost,Installed\nA,1,1985",
                "name,cost,size\nA,1,5 MW",
                "name,cost,min,max\n,,MW,GW\nA,1,0,5"
            })
    void aDoubtfulCapacityIsAskedFor(String table) {
        assertThatThrownBy(() -> FirmSheet.parse(table).firms(Map.of())).hasMessageContaining("--column");
    }

    @Test
    void theLargestOutputGoesBeforeTheNameplateAndADashOfMoneyIsZero() {
        assertThat(FirmSheet.parse("name,cost,Pmax,Nameplate (MW)\nA,$-,5,9")
                        .firms(Map.of())
                        .firms())
                .extracting(Firm::upper)
                .containsExactly(5.0);
    }
}
