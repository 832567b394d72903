package org.sirsim.series.internal.times;

import java.time.Period;
import java.util.List;
import org.sirsim.internal.text.InvalidValue;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.NumberType;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.parameter.internal.ValueType;

/** Reads day, week, fortnight, month, year, irregular, or a number of days. */
public final class IntervalType implements ValueType<Period> {
    private static final List<String> WORDS = List.of("day", "week", "fortnight", "month", "year", "irregular");
    private static final List<Period> PERIODS =
            List.of(Intervals.DAY, Intervals.WEEK, Period.ofDays(14), Intervals.MONTH, Period.ofYears(1), Period.ZERO);
    private static final NumberType<Integer> DAYS = new NumberType<>(Integer.class, 1, ParameterKey.MOST_DAYS);

    @Override
    public Period parse(Object written) {
        int index = Words.indexOf(written.toString(), WORDS);
        try {
            return index >= 0 ? PERIODS.get(index) : Period.ofDays(DAYS.parse(written));
        } catch (InvalidValue notANumber) {
            throw invalid();
        }
    }

    @Override
    public Object plain(Period value) {
        return PERIODS.contains(value)
                ? WORDS.get(PERIODS.indexOf(value))
                : value.toTotalMonths() == 0 ? (Object) Intervals.daysOf(value) : value.toString();
    }

    @Override
    public String allowed() {
        return String.join(", ", WORDS) + " or a number of days";
    }
}
