package org.sirsim.intervention.internal;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sirsim.disease.internal.CheckedDisease;
import org.sirsim.intervention.ActiveDays;
import org.sirsim.intervention.Intervention;
import org.sirsim.parameter.Parameter;
import org.sirsim.parameter.internal.KeyReader;
import org.sirsim.parameter.internal.ParameterKey;

/**
 * When an intervention may act.
 *
 * @param repeat the days after which the window comes again, or 0
 * @param lasts the days for which it stays active once {@code when} holds, or 0
 */
public record Timing(int from, int to, int repeat, int lasts, Optional<Condition> when, Optional<Condition> until) {
    static Timing read(KeyReader keys, CheckedDisease disease, Optional<LocalDate> startDate) {
        int from = Math.max(
                1, keys.has(Intervention.FROM) ? day(keys, Intervention.FROM, startDate) : keys.get(Intervention.FROM));
        int to = keys.isSet(Intervention.TO) ? day(keys, Intervention.TO, startDate) : ParameterKey.MOST_DAYS;
        if (to < from) {
            throw keys.refuse(
                    Intervention.TO,
                    "the first active day is "
                            + (startDate.isEmpty()
                                    ? from
                                    : from + " (" + startDate.get().plusDays(from) + ")")
                            + ", so it must be that or later");
        }
        int repeat = keys.find(Intervention.REPEAT).orElse(0);
        if (repeat > 0 && repeat <= to - from) {
            throw keys.refuse(
                    Intervention.REPEAT,
                    keys.has(Intervention.TO)
                            ? "the active period is " + (to - from + 1)
                                    + " days long, so there would be no pause before it repeats"
                            : "there is no period to repeat. Give to, the period's last day. For a single day, make it the same as from");
        }
        return new Timing(
                from,
                to,
                repeat,
                keys.has(Intervention.WHEN) ? keys.find(Intervention.LASTS).orElse(0) : 0,
                Condition.read(keys, Intervention.WHEN, disease),
                Condition.read(keys, Intervention.UNTIL, disease));
    }

    private static int day(KeyReader keys, Parameter<Integer> key, Optional<LocalDate> startDate) {
        if (!(keys.setting(key).orElseThrow().plain() instanceof LocalDate date)) {
            return keys.get(key);
        }
        if (startDate.isEmpty()) {
            throw keys.refuse(key, "a date needs `start_date`, the date of row 0");
        }
        long day = ChronoUnit.DAYS.between(startDate.get(), date);
        if (day < 0 || day > ParameterKey.MOST_DAYS) {
            throw keys.refuse(
                    key, day < 0 ? "that is before row 0, " + startDate.get() : "that is beyond the longest run");
        }
        return (int) day;
    }

    /** Returns the first day of the window that has begun last by a day, or of the first window. */
    private int windowStart(int day) {
        return repeat == 0 || day < from ? from : day - (day - from) % repeat;
    }

    /** Tells whether a day lies in a window. */
    public boolean covers(int day) {
        return day >= from && day - windowStart(day) <= to - from;
    }

    /** Returns the last day up to which {@link #covers} stays as it is on a day. */
    int steadyUntil(int day) {
        if (day < from) {
            return from - 1;
        }
        return covers(day)
                ? windowStart(day) + to - from
                : repeat == 0 ? ParameterKey.MOST_DAYS : windowStart(day) + repeat - 1;
    }

    /** Returns the last day on which it could be active. */
    public int lastDay() {
        return repeat == 0 ? to : ParameterKey.MOST_DAYS;
    }

    /** Returns the windows within a run of so many days. */
    public List<ActiveDays.Period> windows(int days) {
        List<ActiveDays.Period> windows = new ArrayList<>();
        for (int start = from; start <= days; start += repeat == 0 ? days : repeat) {
            windows.add(new ActiveDays.Period(start, Math.min(days, start + to - from)));
        }
        return windows;
    }
}
