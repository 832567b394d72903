package org.sirsim.parameter.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sirsim.formula.internal.Formula;
import org.sirsim.formula.internal.FormulaList;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.NumberText;
import org.sirsim.internal.text.Numbers;

/** A finite number within bounds, which is a whole one unless its class is Double. */
public final class NumberType<T extends Number> implements ValueType<T> {
    /** A size, a weight, a rate or an entry of a matrix. */
    public static final NumberType<Double> AMOUNT = new NumberType<>(Double.class, 0, ParameterKey.MOST_PEOPLE);

    /** A length of time in whole days, such as an end of a range. */
    public static final NumberType<Integer> DAYS = new NumberType<>(Integer.class, 1, ParameterKey.MOST_DAYS);

    /** From here up, a bound only guards the arithmetic and is left out of the help. */
    private static final double UNREMARKABLE = 1e15;

    /** What may stand in for the number, besides a formula that {@link KeyReader} works out once. */
    enum Instead {
        NOTHING,
        FORMULA,
        DATE
    }

    private final Instead instead;
    private final Class<T> kind;
    private final double least;
    private final double most;

    public NumberType(Class<T> kind, double least, double most) {
        this(kind, least, most, Instead.NOTHING);
    }

    private NumberType(Class<T> kind, double least, double most, Instead instead) {
        this.instead = instead;
        this.kind = kind;
        this.least = least;
        this.most = most;
    }

    NumberType<T> or(Instead other) {
        return new NumberType<>(kind, least, most, other);
    }

    @Override
    public Optional<Object> deferred(Object written) {
        if (instead == Instead.DATE) {
            return DateType.looksLikeOne(written) ? Optional.of(new DateType().parse(written)) : Optional.empty();
        }
        if (instead == Instead.FORMULA
                && (written instanceof List<?> || written.toString().strip().matches("(?s)\\[.*]"))) {
            return Optional.of(byGroup(written));
        }
        return instead == Instead.FORMULA ? formulaIn(written) : Optional.empty();
    }

    @Override
    public boolean isNumeric() {
        return true;
    }

    /** Reads a formula, if that is what a value was meant as. */
    static Optional<Object> formulaIn(Object written) {
        if (written instanceof String text && Formula.isMeant(text)) {
            return Optional.of(Formula.parse(text.strip()));
        }
        return written instanceof Formula ? Optional.of(written) : Optional.empty();
    }

    /** Reads one entry of a list or a matrix, and returns it as a number or as a formula. */
    public Object numberOrFormula(Object written) {
        try {
            return parse(written);
        } catch (InvalidValue invalid) {
            return formulaIn(written).orElseThrow(() -> invalid);
        }
    }

    /** Reads a list with a number or a formula for each group: a file's, or a flag's [0,10,2*a]. */
    private List<Object> byGroup(Object written) {
        List<?> items = written instanceof List<?> list
                ? list
                : FormulaList.split(written.toString().strip());
        List<Object> values = new ArrayList<>();
        for (Object item : items) {
            try {
                values.add(numberOrFormula(item));
            } catch (InvalidValue invalid) {
                throw new InvalidValue(
                        "its entry " + (values.size() + 1) + " is " + Plain.shown(item) + ", and " + invalid.reason());
            }
        }
        if (values.isEmpty()) {
            throw invalid();
        }
        FormulaList.requireWithinLimit(values);
        return List.copyOf(values);
    }

    public double least() {
        return least;
    }

    public double most() {
        return most;
    }

    public boolean isWhole() {
        return kind != Double.class;
    }

    @Override
    public T parse(Object written) {
        Number number = written instanceof String text
                ? read(text.strip())
                : written instanceof Number given ? given : Double.NaN;
        double value = number.doubleValue();
        if ((value > most || (least < 0 && value < least)) && most > 1 && Double.isFinite(value)) {
            throw new InvalidValue("the limit is " + bound(most));
        }
        if (!(value >= least && value <= most) || (isWhole() && !Numbers.isWhole(value))) {
            throw invalid();
        }
        if (kind == Integer.class) {
            return kind.cast(number.intValue());
        }
        if (kind == Long.class) {
            if (!(number instanceof Long) && Math.abs(value) > 0x1p53) {
                throw new InvalidValue("the limit is " + bound(most));
            }
            return kind.cast(number.longValue());
        }
        return kind.cast(value + 0.0);
    }

    private Number read(String text) {
        // Where a count is wanted, 10.000 is more likely ten thousand than ten.
        boolean count = isWhole() || (most > 1e6 && least >= 0);
        if (count && text.endsWith("0") && text.contains(".") && NumberText.isAmbiguous(text)) {
            throw NumberText.ambiguous(text);
        }
        // A double cannot hold every long exactly.
        if (kind == Long.class && text.matches("-?\\d{1,19}") && new BigInteger(text).bitLength() < Long.SIZE) {
            return Long.valueOf(text);
        }
        if (most == 1 && text.endsWith("%")) {
            return new BigDecimal(NumberText.plain(text.substring(0, text.length() - 1), NumberText.Mark.UNKNOWN))
                    .movePointLeft(2);
        }
        return NumberText.parse(text);
    }

    @Override
    public String allowed() {
        String noun = isWhole() ? "a whole number" : "a number";
        if (least <= -UNREMARKABLE) {
            return noun;
        }
        return most >= UNREMARKABLE
                ? noun + ", " + bound(least) + " or more"
                : noun + " from " + bound(least) + " to " + bound(most);
    }

    private static String bound(double value) {
        return Numbers.isWhole(value) ? Numbers.grouped((long) value) : Numbers.full(value);
    }
}
