package bfplab.io.figure;

import bfplab.plot.Typeset;
import bfplab.problem.Numbers;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Text as pdflatex needs it: nothing in it is markup, and our symbols become mathematics. */
public final class TexText {
    /** Each entry is a character and then its command. */
    private static final Map<Character, String> TEXT = table(
            "\\\\textbackslash{} ${\\char36} &\\& %\\% #\\# _\\_ ^\\^{} ~\\~{} \"'' …\\dots{} –-- —--- “`` ”'' ’' ‘` ß\\ss{} ø\\o{} Ø\\O{} æ\\ae{} Æ\\AE{} œ\\oe{} Œ\\OE{} ł\\l{} Ł\\L{} ı\\i{} £\\pounds{} §\\S{} €\\texteuro{} đ{d\\kern-.3em\\raise.25em\\hbox{-}} Đ{\\rlap{\\raise.1em\\hbox{-}}D} \u00A0~");

    private static final Map<Character, String> MATHS = table(
            "{\\{ }\\} << >> || ‖\\| −- ×\\times ·\\cdot ≤\\leq ≥\\geq ≠\\neq ≈\\approx ±\\pm °^\\circ ′' ∞\\infty →\\to √\\surd ∑\\sum ∈\\in ∂\\partial ∇\\nabla ½\\frac12 µ\\mu ∆\\Delta"
                    + " α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ζ\\zeta η\\eta θ\\theta ι\\iota κ\\kappa λ\\lambda μ\\mu ν\\nu ξ\\xi οo π\\pi ρ\\rho ς\\varsigma σ\\sigma τ\\tau υ\\upsilon φ\\varphi χ\\chi ψ\\psi ω\\omega"
                    + " Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda Ξ\\Xi Π\\Pi Σ\\Sigma Υ\\Upsilon Φ\\Phi Ψ\\Psi Ω\\Omega");

    private static final Map<Character, String> ACCENTS = table(
            "\u0300` \u0301' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308\" \u030Ar \u030BH \u030Cv \u0323d \u0327c \u0326c \u0331b \u0328k");

    private static final String BELOW = "\u0323\u0326\u0327\u0328\u0331";
    private static final char HORN = '\u031B';
    private static final char HOOK = '\u0309';

    /** Pairs that TeX would join into a dash, a quote or an inverted mark. */
    private static final Pattern LIGATURE =
            Pattern.compile("(?<=[-–—])(?=[-–—])|(?<=[!?`‘“])(?=[`‘“])|(?<=['’”\"])(?=['’”\"])|(?<=,)(?=,)");

    private static final Pattern LETTER = Pattern.compile("(?s)\\P{M}\\p{M}*");

    private TexText() {}

    /** A character that plain pdflatex has no glyph for is written as its code, so the file always compiles. */
    public static String escape(String text) {
        return Typeset.of(text).stream().map(TexText::piece).collect(Collectors.joining());
    }

    private static String piece(Typeset.Piece piece) {
        if (piece.level() != 0 || piece.isItalic()) {
            String maths = piece.text()
                    .chars()
                    .mapToObj(character -> MATHS.getOrDefault((char) character, Character.toString(character)))
                    .collect(Collectors.joining());
            return "$" + (piece.level() == 0 ? maths : (piece.level() > 0 ? "^{" : "_{") + maths + "}") + "$";
        }
        return LIGATURE.splitAsStream(piece.text())
                .map(part -> LETTER.matcher(part)
                        .replaceAll(letter -> Matcher.quoteReplacement(letter(letter.group())))
                        .replaceAll("\\p{M}", ""))
                .collect(Collectors.joining("{}"));
    }

    private static String letter(String composed) {
        String decomposed = Normalizer.normalize(composed, Normalizer.Form.NFD);
        char base = decomposed.charAt(0);
        String symbol = MATHS.getOrDefault(composed.charAt(0), MATHS.get(base));
        if (symbol != null) {
            return "$" + symbol + "$";
        }
        String letter = TEXT.getOrDefault(
                base,
                base < 127
                        ? String.valueOf(base)
                        : String.format(Locale.ROOT, "{[U+%04X]}", decomposed.codePointAt(0)));
        return base < 127 && Character.isLetter(base) && decomposed.length() > 1
                ? accented(base, decomposed.substring(1))
                : letter;
    }

    /**
     * TeX puts one accent above a bare letter, and marks below whatever it is given. A second accent above, Vietnamese's hook
     * and its horn have no command without a further package, so they are placed by hand.
     */
    private static String accented(char base, String marks) {
        if (!marks.chars().allMatch(mark -> ACCENTS.containsKey((char) mark) || mark == HORN || mark == HOOK)) {
            return String.format(
                    Locale.ROOT,
                    "{[U+%04X]}",
                    Normalizer.normalize(base + marks, Normalizer.Form.NFC).codePointAt(0));
        }
        List<Character> above = marks.chars()
                .filter(mark -> BELOW.indexOf(mark) < 0 && mark != HORN)
                .mapToObj(mark -> (char) mark)
                .toList();
        String letter = !above.isEmpty() && (base == 'i' || base == 'j') ? "\\" + base + "{}" : String.valueOf(base);
        double capital = Character.isUpperCase(base) ? 0.55 : 0;
        for (int level = 0; level < above.size(); level++) {
            char mark = above.get(level);
            if (level == 0 && mark != HOOK) {
                letter = "\\" + ACCENTS.get(mark) + "{" + letter.replace("{}", "") + "}";
            } else {
                String glyph =
                        mark == HOOK ? "\\raise.85ex\\hbox{$\\scriptstyle\\rhook$}" : "\\" + ACCENTS.get(mark) + "{}";
                letter = "{\\leavevmode\\setbox0\\hbox{" + letter + "}\\rlap{\\hbox to\\wd0{\\hss\\raise"
                        + Numbers.brief(capital + 0.45 * level) + "ex\\hbox{" + glyph + "}\\hss}}\\box0}";
            }
        }
        for (int i = 0; i < marks.length(); i++) {
            char mark = marks.charAt(i);
            String command = "\\" + ACCENTS.get(mark) + "{" + letter + "}";
            // Only the font encoding T1 has the ogonek of ą.
            letter = BELOW.indexOf(mark) < 0
                    ? letter
                    : command.startsWith("\\k") ? "{\\fontencoding{T1}\\selectfont" + command + "}" : command;
        }
        return marks.indexOf(HORN) < 0
                ? letter
                : letter + "{\\kern-.17em\\raise" + Numbers.brief(capital - 0.25) + "ex\\hbox{'}\\kern-.06em}";
    }

    private static Map<Character, String> table(String entries) {
        return Stream.of(entries.split(" ", -1))
                .collect(Collectors.toUnmodifiableMap(entry -> entry.charAt(0), entry -> entry.substring(1)));
    }
}
