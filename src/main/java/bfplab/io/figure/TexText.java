package bfplab.io.figure;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Text as pdflatex needs it: nothing in it is markup, and our symbols become mathematics. */
final class TexText {
    private static final Map<Character, String> SYMBOLS = table(
            "\\",
            "\\textbackslash{}",
            "{",
            "$\\{$",
            "}",
            "$\\}$",
            "$",
            "{\\char36}",
            "&",
            "\\&",
            "%",
            "\\%",
            "#",
            "\\#",
            "_",
            "\\_",
            "^",
            "\\^{}",
            "~",
            "\\~{}",
            "<",
            "$<$",
            ">",
            "$>$",
            "|",
            "$|$",
            "\"",
            "''",
            "‖",
            "$\\|$",
            "−",
            "$-$",
            "×",
            "$\\times$",
            "…",
            "\\dots{}",
            "–",
            "--",
            "—",
            "---",
            "“",
            "``",
            "”",
            "''",
            "’",
            "'",
            "α",
            "$\\alpha$",
            "β",
            "$\\beta$",
            "γ",
            "$\\gamma$",
            "δ",
            "$\\delta$",
            "ε",
            "$\\varepsilon$",
            "θ",
            "$\\theta$",
            "λ",
            "$\\lambda$",
            "ξ",
            "$\\xi$",
            "ρ",
            "$\\rho$",
            "σ",
            "$\\sigma$",
            "π",
            "$\\pi$",
            "∞",
            "$\\infty$",
            "ß",
            "\\ss{}",
            "ø",
            "\\o{}",
            "Ø",
            "\\O{}",
            "æ",
            "\\ae{}",
            "Æ",
            "\\AE{}",
            "ł",
            "\\l{}",
            "Ł",
            "\\L{}");
    private static final Map<Character, String> ACCENTS = table(
            "\u0300", "`", "\u0301", "'", "\u0302", "^", "\u0303", "~", "\u0304", "=", "\u0306", "u", "\u0307", ".",
            "\u0308", "\"", "\u030A", "r", "\u030B", "H", "\u030C", "v", "\u0323", "d", "\u0327", "c");
    private static final Pattern PIECE = Pattern.compile("(?s)([⁰¹²³⁴-⁹⁺⁻ᵏʲ]+)|([₀-₉ₖᵢ]+)|\\P{M}\\p{M}*");

    private TexText() {}

    /** A character that plain pdflatex has no glyph for is written as its code, so the file always compiles. */
    static String escape(String text) {
        return PIECE.matcher(text)
                .replaceAll(piece -> Matcher.quoteReplacement(
                        piece.group(1) != null || piece.group(2) != null
                                ? "$" + (piece.group(1) != null ? "^" : "_") + "{"
                                        + Normalizer.normalize(piece.group(), Normalizer.Form.NFKC)
                                                .replace('−', '-') + "}$"
                                : letter(Normalizer.normalize(piece.group(), Normalizer.Form.NFD))))
                .replaceAll("\\p{M}", "");
    }

    private static String letter(String decomposed) {
        char base = decomposed.charAt(0);
        String plain = base < ' '
                ? " "
                : base < 127
                        ? String.valueOf(base)
                        : String.format(Locale.ROOT, "{[U+%04X]}", decomposed.codePointAt(0));
        String letter = SYMBOLS.getOrDefault(base, plain);
        for (int i = 1; i < decomposed.length() && base < 127 && Character.isLetter(base); i++) {
            String accent = ACCENTS.get(decomposed.charAt(i));
            letter = accent == null ? letter : "\\" + accent + "{" + letter + "}";
        }
        return letter;
    }

    private static Map<Character, String> table(String... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .boxed()
                .collect(Collectors.toUnmodifiableMap(i -> pairs[2 * i].charAt(0), i -> pairs[2 * i + 1]));
    }
}
