package org.sirsim.internal.tablereader;

import java.util.List;
import java.util.regex.Pattern;

/** Recognises the lines that people write around a table's rows. */
public final class Prose {
    /** "Source: the census", or a footnote after an asterisk. */
    private static final Pattern NOTE = Pattern.compile("(?i)(\\S+|.*(source|note)s?):(\\s.*)?|\\*.*\\s.*");

    /** Anything in brackets, a tag of the Humanitarian Exchange Language, or a unit's name. */
    private static final Pattern UNIT = Pattern.compile(
            "(?i)[(\\[]\\p{L}.*[)\\]]|\\(?%\\)?|#\\p{L}.*|(in )?(persons|people|thousands|millions|days|hours|minutes|seconds)"
                    + "|per[ _].*|\\S*/day|yyyy\\S*");

    private Prose() {}

    public static boolean isNote(Line line) {
        String first = line.filled().get(0);
        return (first.indexOf(':') >= 0 || first.indexOf(' ') >= 0)
                && NOTE.matcher(first).matches();
    }

    /** Tells whether a line, right below a header, gives the columns' units. */
    static boolean isUnits(Line line) {
        List<String> cells = line.filled();
        return cells.stream().noneMatch(Cells::isNumber)
                && UNIT.matcher(cells.get(cells.size() - 1)).matches();
    }
}
