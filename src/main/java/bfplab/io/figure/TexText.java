package bfplab.io.figure;

import bfplab.plot.Typeset;
import java.text.Normalizer;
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
            "\u0300` \u0301' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308\" \u030Ar \u030BH \u030Cv \u0323d \u0327c \u0328c");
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
        return LETTER.matcher(piece.text())
                .replaceAll(letter -> Matcher.quoteReplacement(letter(letter.group())))
                .replaceAll("\\p{M}", "");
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
        for (int i = 1; i < decomposed.length() && base < 127 && Character.isLetter(base); i++) {
            String accent = ACCENTS.get(decomposed.charAt(i));
            letter = accent == null ? letter : "\\" + accent + "{" + letter + "}";
        }
        return letter;
    }

    private static Map<Character, String> table(String entries) {
        return Stream.of(entries.split(" ", -1))
                .collect(Collectors.toUnmodifiableMap(entry -> entry.charAt(0), entry -> entry.substring(1)));
    }
}
