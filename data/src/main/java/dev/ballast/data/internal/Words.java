package dev.ballast.data.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Helps to word error messages. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LABEL = 36;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\uFFFE\\uFFFF]");

    private Words() {}

    /** Quotes the user's text, cut to one short line. */
    public static String quote(String text) {
        return "'" + cut(text, LONGEST_QUOTE) + "'";
    }

    /** Cuts the user's text to a label. */
    public static String brief(String text) {
        return cut(text, LONGEST_LABEL);
    }

    /** Replaces control characters, which would break a line or steer a terminal. */
    public static String printable(String text) {
        for (int index = 0; index < text.length(); index++) {
            // Every cell of a large table comes through here, and few need the pattern.
            if (text.charAt(index) < ' ' || text.charAt(index) > '~') {
                return UNPRINTABLE.matcher(text).replaceAll(" ");
            }
        }
        return text;
    }

    /** Says what to try in place of an unknown word. */
    public static String suggest(String unknown, Collection<String> known) {
        String all = known.isEmpty() ? "there are none to choose from" : "choose from " + String.join(", ", known);
        return nearest(unknown, known, Math.max(2, unknown.length() / 2))
                .map(word -> "did you mean '" + word + "'? Otherwise " + all)
                .orElse(all);
    }

    /** Returns the known word that is the fewest edits away, if that is within the limit. */
    public static Optional<String> nearest(String unknown, Collection<String> known, int mostEdits) {
        return known.stream()
                .filter(word -> Math.abs(word.length() - unknown.length()) <= mostEdits)
                .filter(word -> distance(unknown, word) <= mostEdits)
                .min(Comparator.comparingInt(word -> distance(unknown, word)));
    }

    private static String cut(String text, int most) {
        return printable(
                text.codePointCount(0, text.length()) > most
                        ? text.substring(0, text.offsetByCodePoints(0, most)) + "..."
                        : text);
    }

    private static int distance(String first, String second) {
        int[] row = IntStream.rangeClosed(0, second.length()).toArray();
        for (int i = 1; i <= first.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= second.length(); j++) {
                int replace = diagonal + (first.regionMatches(true, i - 1, second, j - 1, 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[second.length()];
    }
}
