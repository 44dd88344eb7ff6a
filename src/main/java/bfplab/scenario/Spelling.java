package bfplab.scenario;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Suggests what a mistyped word was meant to be. */
public final class Spelling {
    private static final int LONGEST_QUOTED = 40;

    private Spelling() {}

    /** The nearest known word, and then all of them. */
    public static String advice(String word, List<String> known) {
        String typed = shortened(word).toLowerCase(Locale.ROOT);
        String nearest = Collections.min(
                known, Comparator.comparingInt(candidate -> distance(typed, candidate.toLowerCase(Locale.ROOT))));
        return "Did you mean “" + nearest + "”? The choices are " + String.join(", ", known) + ".";
    }

    /** The text, cut short enough to quote in a message. */
    public static String shortened(String text) {
        return text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "…" : text;
    }

    /** Levenshtein's distance. */
    private static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
