package org.sirsim.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes numbers, the same in every locale and on every Java. */
public final class Numbers {
    /** No two decimals of so many digits read as the same double. */
    private static final int SAFE_DIGITS = 15;

    private static final double LEAST_PLAIN = 1e-7;

    /** The powers of ten that a double holds exactly. */
    private static final double[] TENS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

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
        String quick = digits <= SAFE_DIGITS ? byScaling(value, digits) : "";
        if (!quick.isEmpty()) {
            return quick;
        }
        BigDecimal written = BigDecimal.valueOf(value);
        BigDecimal rounded = settled(written, value, written.precision() - digits)
                .round(new MathContext(digits))
                .stripTrailingZeros();
        boolean plain = Math.abs(value) >= LEAST_PLAIN && Math.abs(value) < 1e16;
        return plain ? rounded.toPlainString() : rounded.toString().replace('E', 'e');
    }

    /** Rounds a plain number by moving its point, which is quick, or returns "" if that might give other digits. */
    private static String byScaling(double value, int digits) {
        double size = Math.abs(value);
        if (size < LEAST_PLAIN || size >= TENS[digits]) {
            return "";
        }
        int places = 0;
        while (size * TENS[places] < TENS[digits - 1]) {
            places++;
        }
        long kept = (long) (size * TENS[places]);
        double dropped = Math.fma(size, TENS[places], (double) -kept);
        // The shortest decimal ends in a 5 if that reads back as the value and no 4 is nearer.
        double halfway = 0.5 - Math.min(0.05, Math.ulp(size) / 2 * TENS[places]);
        if (Math.abs(dropped - halfway) < 1e-9) {
            return "";
        }
        kept += dropped > halfway ? 1 : 0;
        for (; places > 0 && kept % 10 == 0; places--) {
            kept /= 10;
        }
        return BigDecimal.valueOf(value < 0 ? -kept : kept, places).toPlainString();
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
        BigDecimal written = BigDecimal.valueOf(value);
        return settled(written, value, written.scale() - places)
                .setScale(places, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** Returns the shortest decimal that reads back as this value. Before Java 19, Double.toString can give a longer one. */
    public static BigDecimal decimal(double value) {
        return settled(BigDecimal.valueOf(value), value, 0);
    }

    /** Replaces Java's digits by the shortest ones, unless that cannot matter once so many of the last are rounded off. */
    private static BigDecimal settled(BigDecimal written, double value, int dropped) {
        boolean normal = Math.abs(value) >= Double.MIN_NORMAL;
        if (value == 0
                || (normal
                        && (written.precision() <= SAFE_DIGITS
                                || (dropped > 0 && isFarFromAHalf(written, value, dropped))))) {
            return written;
        }
        BigDecimal exact = new BigDecimal(value);
        for (int digits = normal ? SAFE_DIGITS : 1; ; digits++) {
            BigDecimal shorter = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (Double.parseDouble(shorter.toString()) == value) {
                return shorter.stripTrailingZeros();
            }
        }
    }

    private static boolean isFarFromAHalf(BigDecimal written, double value, int dropped) {
        long digits = Math.abs(written.unscaledValue().longValue());
        long unit = 1;
        for (int i = 0; i < Math.min(dropped, 18); i++) {
            unit *= 10;
        }
        return written.precision() <= 18
                && (double) Math.abs(digits % unit - unit / 2) > Math.ulp(value) / Math.abs(value) * (double) digits;
    }

    /** Writes a count for a sentence: 1,000,000. */
    public static String grouped(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }
}
