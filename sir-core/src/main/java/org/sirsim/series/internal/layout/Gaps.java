package org.sirsim.series.internal.layout;

import java.util.Locale;
import java.util.Set;

/** The ways in which tables say that a cell is not known. X is the CDC's. */
public final class Gaps {
    private static final Set<String> WORDS = Set.of(
            "", "na", "n/a", "#n/a", "nan", "nat", "null", "none", "x", "?", "-", ".", "..", "\u2013", "unknown",
            "missing");

    private Gaps() {}

    public static boolean includes(String cell) {
        return cell.length() < 8 && WORDS.contains(cell.toLowerCase(Locale.ROOT));
    }
}
