package org.sirsim.series.internal.times;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads a month's name, whole or cut to three letters or more, in the languages of Europe. */
final class MonthNames {
    private static final Map<String, Integer> ENGLISH = namesIn("en");

    /** Is loaded only when a word is not English, since that takes a while. */
    private static final class Others {
        static final Map<String, Integer> NAMES = namesIn("it es pt fr de nl sv da nb fi pl cs hr ro hu tr ru uk el");
    }

    private MonthNames() {}

    /** Returns a month's number, or 0 for a word that is none. A word that is a different month in two languages is none. */
    static int numberOf(String word) {
        if (Character.isDigit(word.charAt(0))) {
            return Integer.parseInt(word);
        }
        String name = word.toLowerCase(Locale.ROOT);
        Integer english = ENGLISH.get(name);
        return english != null ? english : Others.NAMES.getOrDefault(name, 0);
    }

    private static Map<String, Integer> namesIn(String languages) {
        Map<String, Integer> names = new HashMap<>();
        for (String language : languages.split(" ", 0)) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)) {
                    String name = month.getDisplayName(style, Locale.forLanguageTag(language))
                            .toLowerCase(Locale.ROOT);
                    for (int length = 3; length <= name.length(); length++) {
                        names.merge(name.substring(0, length), month.getValue(), (a, b) -> a.equals(b) ? a : 0);
                    }
                }
            }
        }
        return names;
    }
}
