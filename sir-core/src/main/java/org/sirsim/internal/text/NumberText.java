package org.sirsim.internal.text;

import java.util.regex.Pattern;

/** Reads numbers as people type them: 0.3, 0,3, 1e6, 1,000,000, 1 000 or 1/7. It never guesses. */
public final class NumberText {
    /** The character before the decimals, where the context tells. */
    public enum Mark {
        POINT,
        COMMA,
        UNKNOWN
    }

    private static final int LONGEST = 100;

    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,4})?");
    private static final Pattern SPACED = Pattern.compile("[+-]?\\d{1,3}([ '\u2019\u00a0\u202f]\\d{3})+([.,]\\d+)?");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?");
    private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private NumberText() {}

    /** Reads a number that stands alone. A point is a decimal point; 1,000 is refused as ambiguous. */
    public static double parse(String text) {
        int slash = text.indexOf('/');
        if (slash < 0) {
            return Double.parseDouble(plain(text, Mark.UNKNOWN));
        }
        double numerator = Double.parseDouble(plain(text.substring(0, slash), Mark.UNKNOWN));
        return numerator / Double.parseDouble(plain(text.substring(slash + 1), Mark.UNKNOWN));
    }

    /** Reads a table's cell, or returns NaN if it is not a number or could mean two. */
    public static double valueOrNaN(String text, Mark mark) {
        try {
            return Double.parseDouble(plain(text, mark));
        } catch (InvalidValue notANumber) {
            return Double.NaN;
        }
    }

    /** Rewrites a number in the form that Double and BigDecimal read, or throws InvalidValue. */
    public static String plain(String text, Mark mark) {
        String number = text.strip().replace('\u2212', '-');
        if (number.length() <= LONGEST) {
            if (mark != Mark.COMMA && (isSimple(number) || PLAIN.matcher(number).matches())) {
                return number;
            }
            if (mark == Mark.UNKNOWN && isAmbiguous(number)) {
                throw ambiguous(number);
            }
            number = withoutSeparators(number, mark);
            if (PLAIN.matcher(number).matches()) {
                return number;
            }
        }
        throw new InvalidValue("it must be a number");
    }

    /** Tells whether it is only digits and at most one point. A pattern would slow the reading of a large table. */
    private static boolean isSimple(String number) {
        int digits = 0;
        for (int i = 0; i < number.length(); i++) {
            digits += number.charAt(i) >= '0' && number.charAt(i) <= '9' ? 1 : 0;
        }
        return digits > 0 && digits + (number.indexOf('.') < 0 ? 0 : 1) == number.length();
    }

    private static String withoutSeparators(String number, Mark mark) {
        if (SPACED.matcher(number).matches()) {
            return number.replaceAll("[^-+\\d.,]", "").replace(',', '.');
        }
        Mark actual = isAmbiguous(number) ? mark : markOf(number);
        if (actual == Mark.POINT && COMMA_GROUPS.matcher(number).matches()) {
            return number.replace(",", "");
        }
        if (POINT_GROUPS.matcher(number).matches()) {
            return number.replace(".", "").replace(',', '.');
        }
        return number.replace("_", "").replace(',', '.');
    }

    /** Tells whether the one mark in a number could be either kind, as in 1,000 and 1.250. */
    public static boolean isAmbiguous(String number) {
        // Most cells of a large table fail the first test, which is far quicker than the pattern.
        int mark = number.length() - 4;
        return mark > 0
                && !Character.isDigit(number.charAt(mark))
                && EITHER.matcher(number).matches();
    }

    /** Returns what a number shows about the decimal mark of the table that it stands in. */
    public static Mark markOf(String number) {
        boolean comma = number.indexOf(',') >= 0;
        if ((!comma && number.indexOf('.') < 0) || number.length() > LONGEST || isAmbiguous(number)) {
            return Mark.UNKNOWN;
        }
        if (COMMA_GROUPS.matcher(number).matches()) {
            return Mark.POINT;
        }
        if (POINT_GROUPS.matcher(number).matches()) {
            return Mark.COMMA;
        }
        if (!PLAIN.matcher(number.replace(',', '.')).matches()) {
            return Mark.UNKNOWN;
        }
        return comma ? Mark.COMMA : Mark.POINT;
    }

    /** Explains the two readings of a number such as 1,000. */
    public static InvalidValue ambiguous(String number) {
        String thousands = number.replace(",", "").replace(".", "");
        String decimal = Numbers.full(Double.parseDouble(number.replace(',', '.')));
        return new InvalidValue("that could mean " + thousands + " or " + decimal + ". Write the one you mean");
    }
}
