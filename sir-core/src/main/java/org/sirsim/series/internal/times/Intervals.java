package org.sirsim.series.internal.times;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.TemporalAdjusters;

/**
 * A cutting of time into intervals of so many days, or of so many months, which are numbered in order.
 *
 * @param anchor the first day of interval 0, counted from 1970
 */
public record Intervals(Period length, long anchor) {
    public static final Period DAY = Period.ofDays(1);
    public static final Period WEEK = Period.ofDays(7);
    public static final Period MONTH = Period.ofMonths(1);

    /** Returns the days of a length, which is 0 if it is in months. */
    @SuppressWarnings("JavaPeriodGetDays") // A length is in days or in months, never in both.
    public static int daysOf(Period length) {
        return length.getDays();
    }

    /** Returns the cutting in which an interval ends on a day. */
    public static Intervals endingOn(Period length, long day) {
        return new Intervals(length, day + 1);
    }

    /** Returns the cutting that the calendar has: months from their first, weeks from a weekday, and others from a first day. */
    public static Intervals ofCalendar(Period length, DayOfWeek weekStart, long first) {
        LocalDate date = LocalDate.ofEpochDay(first);
        return new Intervals(
                length,
                (length.equals(WEEK)
                                ? date.with(TemporalAdjusters.previousOrSame(weekStart))
                                : length.getYears() > 0
                                        ? date.withDayOfYear(1)
                                        : daysOf(length) == 0 ? date.withDayOfMonth(1) : date)
                        .toEpochDay());
    }

    public long first(long interval) {
        return daysOf(length) > 0
                ? anchor + interval * daysOf(length)
                : LocalDate.ofEpochDay(anchor)
                        .plusMonths(interval * length.toTotalMonths())
                        .toEpochDay();
    }

    public long last(long interval) {
        return first(interval + 1) - 1;
    }

    /** Returns the interval that holds a day. */
    public long of(long day) {
        long interval = (long) Math.floor((double) (day - anchor)
                / (daysOf(length) > 0 ? daysOf(length) : 30.436875 * (double) length.toTotalMonths()));
        return first(interval) > day ? interval - 1 : last(interval) < day ? interval + 1 : interval;
    }

    /** Names one: "week", or "3 days". */
    public String noun() {
        return switch (length.toString()) {
            case "P1D" -> "day";
            case "P7D" -> "week";
            case "P14D" -> "fortnight";
            case "P1M" -> "month";
            case "P1Y" -> "year";
            default -> daysOf(length) > 0 ? daysOf(length) + " days" : length.toTotalMonths() + " months";
        };
    }
}
