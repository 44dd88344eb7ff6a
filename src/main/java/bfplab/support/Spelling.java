package bfplab.support;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;

/** Suggests what a mistyped word was meant to be. */
public final class Spelling {
    private static final int LONGEST_QUOTED = 40;

    private Spelling() {}

    /** The nearest known word if one is near, and then all of them. */
    public static String advice(String word, List<String> known) {
        return suggestion(word, known) + "The choices are " + String.join(", ", known) + ".";
    }

    /** A question with a space after it, or nothing if no known word is within a slip of the fingers. */
    public static String suggestion(String word, Collection<String> known) {
        String typed = shortened(word).toLowerCase(Locale.ROOT);
        ToIntFunction<String> apart = candidate -> distance(typed, candidate.toLowerCase(Locale.ROOT));
        return known.stream()
                .filter(candidate -> apart.applyAsInt(candidate) <= Math.max(typed.length(), candidate.length()) / 3
                        || (typed.length() > 2
                                && candidate.length() > 2
                                && (candidate.startsWith(typed) || typed.startsWith(candidate))))
                .min(Comparator.comparingInt(apart))
                .map(nearest -> "Did you mean “" + nearest + "”? ")
                .orElse("");
    }

    /** The text, cut short enough to quote in a message. */
    public static String shortened(String text) {
        return text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "…" : text;
    }

    /** Levenshtein's distance, in which two swapped neighbours count as one slip. */
    private static int distance(String from, String to) {
        int[][] slips = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                slips[i][j] = i == 0 || j == 0
                        ? i + j
                        : Math.min(
                                slips[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1),
                                Math.min(slips[i - 1][j], slips[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    slips[i][j] = Math.min(slips[i][j], slips[i - 2][j - 2] + 1);
                }
            }
        }
        return slips[from.length()][to.length()];
    }
}
