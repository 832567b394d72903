package org.sirsim.text.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes numbers, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    public static boolean isWhole(double value) {
        return value == Math.rint(value) && Double.isFinite(value);
    }

    /** Writes 15 significant digits, which is all of a double but its rounding noise. */
    public static String full(double value) {
        return significant(value, 15);
    }

    /** Writes a figure for reading: six significant digits, or all those before the point. */
    public static String brief(double value) {
        return significant(Math.abs(value) >= 1e5 ? Math.rint(value) : value, 6);
    }

    /** Writes a whole number in full, and any other to so many significant digits. */
    public static String significant(double value, int digits) {
        if (isWhole(value) && Math.abs(value) < 1e16) {
            return Long.toString((long) value);
        }
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        boolean plain = Math.abs(value) >= 1e-7 && Math.abs(value) < 1e16;
        return plain ? rounded.toPlainString() : rounded.toString().replace('E', 'e');
    }

    /** Writes a value that reads back as exactly the same double. */
    public static String exact(double value) {
        return significant(value, 20);
    }

    /** Writes a fixed number of decimal places, rounding half up. */
    public static String fixed(double value, int places) {
        if (places == 0 && isWhole(value)) {
            return full(value);
        }
        return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).toPlainString();
    }

    /** Writes a count for a sentence: 1,000,000. */
    public static String grouped(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }
}
