package org.sirsim.internal.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The wording that messages share. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 30;

    public static final char NO_BREAK_SPACE = '\u00a0';
    public static final char ZERO_WIDTH_SPACE = '\u200b';

    private Words() {}

    /** Undoes the special spaces that text picks up on its way through a web page or a word processor. */
    public static String plainSpaces(String text) {
        return text.replace(NO_BREAK_SPACE, ' ').replace(String.valueOf(ZERO_WIDTH_SPACE), "");
    }

    /** Folds the differences that never matter in a name: letter case, dashes, spaces and British spelling. */
    public static String fold(String name) {
        return name.strip()
                .toLowerCase(Locale.ROOT)
                .replace('-', '_')
                .replace(' ', '_')
                .replace("neighbour", "neighbor");
    }

    /** Gives an accented name one spelling, whether its accents were typed as letters or added to them. */
    public static String composed(String name) {
        for (int i = 0; i < name.length(); i++) {
            // The first combining accent is U+0300, so most names need no work.
            if (name.charAt(i) >= 0x300) {
                return Normalizer.normalize(name, Normalizer.Form.NFC);
            }
        }
        return name;
    }

    /** Spells a constant as users type it: VON_NEUMANN is von-neumann. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Finds a name among the known ones, preferring the exact spelling; -1 if it is not there. */
    public static int indexOf(String name, List<String> known) {
        int exact = known.indexOf(name);
        for (int i = 0; exact < 0 && i < known.size(); i++) {
            if (fold(known.get(i)).equals(fold(name))) {
                return i;
            }
        }
        return exact;
    }

    /** Quotes a user's text, shortened if it is long. */
    public static String quote(String text) {
        return '"' + printable(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
    }

    /** Replaces the characters that could steer a terminal. */
    public static String printable(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (isControl(characters[i])) {
                characters[i] = '?';
            }
        }
        return new String(characters);
    }

    /** Tells whether a character is a control code, or one that changes the direction of writing. */
    public static boolean isControl(int c) {
        return Character.isISOControl(c) || (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }

    /** Lists choices: "a, b or c". */
    public static String either(List<String> choices) {
        int last = choices.size() - 1;
        if (last >= LONGEST_LIST) {
            return String.join(", ", choices.subList(0, LONGEST_LIST)) + " and " + (last + 1 - LONGEST_LIST) + " more";
        }
        return last < 1
                ? String.join("", choices)
                : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
    }

    /** Returns " Did you mean x?" if a known name is close to the unknown one, and otherwise the empty string. */
    public static String didYouMean(String unknown, Collection<String> known) {
        String best = "";
        String typed = fold(unknown);
        int least = Math.min(3, typed.length() / 3 + 1) + 1;
        for (String candidate : known) {
            String name = fold(candidate);
            int distance = typed.length() >= 4 && name.startsWith(typed)
                    ? 1
                    : Math.abs(typed.length() - name.length()) < least ? editDistance(typed, name) : least;
            if (distance < least && distance < name.length()) {
                least = distance;
                best = candidate;
            }
        }
        return best.isEmpty() ? "" : " Did you mean " + best + "?";
    }

    /** Suggests the nearest known name, or else lists them all. */
    public static String suggest(String unknown, List<String> known) {
        String nearest = didYouMean(unknown, known);
        return nearest.isEmpty() ? " Choose from " + either(known) + "." : nearest;
    }

    /** Words the refusal of a key, as in: a lockdown has no key "form". Did you mean from? */
    public static String hasNoKey(String subject, String key, List<String> known) {
        return subject + " has no key " + quote(key) + "." + suggest(key, known);
    }

    private static int editDistance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.length(); j++) {
                int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** Ends a sentence, unless it ends in a question or has its point. */
    public static String ended(String sentence) {
        return sentence.endsWith("?") || sentence.endsWith(".") ? sentence : sentence + ".";
    }
}
