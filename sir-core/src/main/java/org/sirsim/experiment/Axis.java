package org.sirsim.experiment;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import org.sirsim.InputException;
import org.sirsim.internal.text.Numbers;

/** A key that a sweep varies, and its values. Values stay decimal text, so no rounding error builds up along a range. */
public final class Axis {
    private final String key;
    private final List<String> values;

    private Axis(String key, List<String> values) {
        this.key = key;
        this.values = values;
    }

    /** Returns an axis with these values, written as for a flag. The key may be an intervention's, such as "lockdown.from". */
    public static Axis of(String key, String... values) {
        if (values.length == 0) {
            throw new InputException("The sweep of " + key + " has no values.");
        }
        return new Axis(key, List.of(values));
    }

    /** Returns an axis from one number to another, both included if the step meets the end. */
    public static Axis range(String key, double from, double to, double step) {
        if (!Double.isFinite(from)
                || !Double.isFinite(to)
                || !Double.isFinite(step)
                || step == 0
                || (to - from) / step < 0) {
            throw new InputException("The sweep of " + key + " goes from " + Numbers.full(from) + " to "
                    + Numbers.full(to) + ", but a step of " + Numbers.full(step) + " never gets there.");
        }
        BigDecimal first = Numbers.decimal(from);
        BigDecimal stride = Numbers.decimal(step);
        double count = Numbers.decimal(to)
                        .subtract(first)
                        .divide(stride, 0, RoundingMode.FLOOR)
                        .doubleValue()
                + 1;
        Effort.runs(1).check(count, true);
        return new Axis(key, new AbstractList<>() {
            @Override
            public String get(int index) {
                return first.add(stride.multiply(BigDecimal.valueOf(Objects.checkIndex(index, size()))))
                        .stripTrailingZeros()
                        .toPlainString();
            }

            @Override
            public int size() {
                return (int) count;
            }
        });
    }

    /** Returns the key. */
    public String key() {
        return key;
    }

    /** Returns the values. */
    public List<String> values() {
        return values;
    }
}
