package org.sirsim.internal.tablereader;

import java.util.List;
import java.util.regex.Pattern;

/** Recognises the lines that people write around a table's rows. */
public final class Prose {
    /** "Source: the census", or a footnote after an asterisk. */
    private static final Pattern NOTE = Pattern.compile("(?i)(\\S+|.*(source|note)s?):(\\s.*)?|\\*.*\\s.*");

    /** Anything in brackets, a tag of the Humanitarian Exchange Language, a unit's name, or a dash for none. */
    private static final Pattern UNIT = Pattern.compile(
            "(?i)[(\\[]\\p{L}.*[)\\]]|\\(?%\\)?|(?-i:#[a-z].*)|(in )?(persons|people|thousands|millions|days|hours|minutes|seconds)"
                    + "|-+|per[ _].*|\\S*/day|yyyy\\S*");

    private static final Pattern UNIT_LABEL = Pattern.compile("(?i)units?:?");

    private Prose() {}

    public static boolean isNote(Line line) {
        String first = line.filled().get(0);
        return (first.indexOf(':') >= 0 || first.indexOf(' ') >= 0)
                && NOTE.matcher(first).matches();
    }

    /** Tells whether a line, right below a header, gives the columns' units, or has dashes in their place. */
    static boolean isUnits(Line line) {
        List<String> cells = line.filled();
        return cells.stream()
                .skip(UNIT_LABEL.matcher(cells.get(0)).matches() ? 1 : 0)
                .allMatch(UNIT.asMatchPredicate());
    }
}
