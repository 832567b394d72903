package org.sirsim.text.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes numbers, the same in every locale and on every Java. */
public final class Numbers {
    /** No two decimals of so many digits read as the same double. */
    private static final int SAFE_DIGITS = 15;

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
        String text = Double.toString(value);
        String quick = text.indexOf('E') < 0 && digits <= SAFE_DIGITS ? roundedDecimals(text, digits) : "";
        if (!quick.isEmpty()) {
            return quick;
        }
        BigDecimal written = new BigDecimal(text);
        BigDecimal rounded = settled(written, value, written.precision() - digits)
                .round(new MathContext(digits))
                .stripTrailingZeros();
        boolean plain = Math.abs(value) >= 1e-7 && Math.abs(value) < 1e16;
        return plain ? rounded.toPlainString() : rounded.toString().replace('E', 'e');
    }

    /** Rounds a number's text after its point, or returns "" if a carry, or a last digit that Java may have wrong, could matter. */
    private static String roundedDecimals(String text, int digits) {
        int point = text.indexOf('.');
        int end = 0;
        while (text.charAt(end) < '1') {
            end++;
        }
        end += digits + (end < point ? 1 : 0);
        char[] kept = text.substring(0, Math.min(end, text.length())).toCharArray();
        char next = end < text.length() ? text.charAt(end) : '0';
        if (end <= point + 1
                || next == '4'
                || next == '5'
                || (digits == SAFE_DIGITS && (next == '3' || next == '6'))
                || (next > '5' && kept[end - 1]++ == '9')) {
            return "";
        }
        int length = kept.length;
        while (kept[length - 1] == '0') {
            length--;
        }
        return new String(kept, 0, length == point + 1 ? point : length);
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
