package org.sirsim.internal.tablereader;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sirsim.internal.text.Words;

/** What the text of a cell is, in any kind of table. */
public final class Cells {
    private static final Pattern NUMBER =
            Pattern.compile("[-+\u2212]?[.,]?\\d(?:[\\d.,]|[ '\u2019\u00a0\u202f]\\d{3})*+(?:[eE][-+]?\\d+)?");

    private static final Pattern TOTAL = Pattern.compile(
            "(grand_|row_|col(umn)?_)?(total[es]?|totaal|totalt|sum|summ[ae]|(ins)?gesamt|razem|ensemble|all|all_ages)");

    /** Only in these spellings is a name unknown, since Na and Null are also surnames. */
    private static final Set<String> NO_NAMES = Set.of(
            "", "NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", "NULL", "null", "None", "?", "-", "unknown",
            "Unknown", "UNKNOWN");

    /** A value is also unknown in any letter case, and in these ways. X is the CDC's, and a colon Eurostat's. */
    private static final Set<String> NO_VALUES = Stream.concat(
                    NO_NAMES.stream().map(word -> word.toLowerCase(Locale.ROOT)),
                    Stream.of("nat", "x", ".", "..", ":", "\u2013", "\u2014", "missing"))
            .collect(Collectors.toUnmodifiableSet());

    private static final int LONGEST_GAP = 7;

    private Cells() {}

    /** Tells whether a cell is written like a number, with any decimal mark and thousands separator. */
    public static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    /** Tells whether a cell says that its number or time is not known. */
    public static boolean isGap(String cell) {
        return isMissingName(cell)
                || (cell.length() <= LONGEST_GAP && NO_VALUES.contains(cell.toLowerCase(Locale.ROOT)));
    }

    /** Tells whether a cell is a gap that could not also be somebody's name. A spreadsheet's error, such as #REF!, is one. */
    public static boolean isMissingName(String cell) {
        return cell.length() <= LONGEST_GAP
                && (NO_NAMES.contains(cell) || (cell.startsWith("#") && cell.endsWith("!")));
    }

    /** Tells whether a label says that its row or column is the sum of the others. */
    public static boolean saysTotal(String label) {
        return TOTAL.matcher(Words.fold(label)).matches();
    }

    /** Tells whether a value is some parts' sum, but for the rounding of published figures. */
    public static boolean isNearly(double total, double sum) {
        return sum > 0 && Math.abs(total - sum) <= 0.01 * sum;
    }
}
