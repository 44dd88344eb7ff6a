package bfplab.io.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamReader;

/** Tells from a workbook's styles which of its numbers are shown as dates, as percentages or with a unit. */
final class NumberFormats {
    /** The parts of a format that are printed as they stand, or that choose a colour or a currency. */
    private static final Pattern LITERAL =
            Pattern.compile("(?i)\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|(?<=s)\\.0+");

    /** Quoted or escaped text, and currencies. A character after an underscore is only a space of its width. */
    private static final Pattern UNIT = Pattern.compile("\"[^\"]*\"|[\\\\_].|\\[\\$[^]-]*|\\p{Sc}");

    private static final Pattern DATE = Pattern.compile("(?i)[^#0?]*[ymdhs][^#0?]*");

    /** The first and the last number of each run of built-in date formats. */
    private static final int[][] DATES = {{14, 22}, {27, 36}, {45, 47}, {50, 58}, {71, 81}};

    private static final Set<Integer> PERCENTAGES = Set.of(9, 10, 67, 68);

    private final Map<Integer, String> custom = new HashMap<>();
    private final List<CellKind> styles = new ArrayList<>();
    private final List<String> units = new ArrayList<>();
    private boolean isInCellStyles;

    /** To be shown each element of the part that holds the styles. */
    void read(String element, XMLStreamReader xml) {
        switch (element) {
            case "numFmt" -> custom.putIfAbsent(id(xml), Parts.attribute(xml, "formatCode"));
            case "cellXfs", "cellStyleXfs" -> isInCellStyles = element.equals("cellXfs");
            case "xf" -> {
                if (isInCellStyles) {
                    styles.add(kindOfFormat(id(xml)));
                    units.add(unitOfFormat(custom.getOrDefault(id(xml), "")));
                }
            }
            default -> {}
        }
    }

    CellKind kindOfStyle(int style) {
        return style < styles.size() ? styles.get(style) : CellKind.NUMBER;
    }

    String unitOfStyle(int style) {
        return style < units.size() ? units.get(style) : "";
    }

    private static String unitOfFormat(String code) {
        return UNIT.matcher(code.split(";", -1)[0])
                .results()
                .map(MatchResult::group)
                .filter(part -> !part.startsWith("_"))
                .collect(Collectors.joining())
                .replaceAll("\\[\\$|[^\\p{L}\\p{Sc}]", "");
    }

    private static int id(XMLStreamReader xml) {
        return Integer.parseInt("0" + Parts.attribute(xml, "numFmtId"));
    }

    private CellKind kindOfFormat(int id) {
        String code = custom.get(id);
        if (code == null) {
            boolean isDate = Arrays.stream(DATES).anyMatch(run -> id >= run[0] && id <= run[1]);
            return isDate ? CellKind.DATE : PERCENTAGES.contains(id) ? CellKind.PERCENT : CellKind.NUMBER;
        }
        String ofPositive = LITERAL.matcher(code).replaceAll("").split(";", -1)[0];
        return ofPositive.contains("%")
                ? CellKind.PERCENT
                : DATE.matcher(ofPositive).matches() ? CellKind.DATE : CellKind.NUMBER;
    }
}
