package org.sirsim.series;

import static java.util.Objects.requireNonNull;

import java.time.Period;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.sirsim.series.internal.reading.Remarks;
import org.sirsim.series.internal.times.Intervals;

/**
 * The few dates that are out of step in a file whose other dates are whole weeks or months apart.
 *
 * @param intervals a cutting of time in which each of the other dates ends an interval
 */
record StrayDates(Intervals intervals, List<Long> strays) {
    private static final int FEWEST_IN_STEP = 5;
    private static final int DATES_FOR_A_STRAY = 20;

    /** Finds them, if there are some, no two follow each other, and the other dates fill most of their intervals. */
    static Optional<StrayDates> among(NavigableSet<Long> days, Period length) {
        return days.stream()
                .limit(3)
                .map(anchor -> Intervals.endingOn(length, anchor))
                .map(intervals -> new StrayDates(
                        intervals,
                        days.stream()
                                .filter(day -> !isInStep(day, intervals))
                                .limit(mostAmong(days) + 1L)
                                .toList()))
                .filter(found -> found.areFewAmong(days))
                .min(Comparator.comparingInt(found -> found.strays.size()));
    }

    private static int mostAmong(NavigableSet<Long> days) {
        return Math.max(1, days.size() / DATES_FOR_A_STRAY);
    }

    private static boolean isInStep(long day, Intervals intervals) {
        return day == intervals.last(intervals.of(day));
    }

    private boolean areFewAmong(NavigableSet<Long> days) {
        if (strays.isEmpty() || strays.size() > mostAmong(days) || days.size() - strays.size() < FEWEST_IN_STEP) {
            return false;
        }
        List<Long> inStep =
                days.stream().filter(day -> isInStep(day, intervals)).toList();
        long spanned = intervals.of(inStep.get(inStep.size() - 1)) - intervals.of(inStep.get(0)) + 1;
        return 3L * inStep.size() >= 2 * spanned
                && strays.stream().map(days::higher).allMatch(next -> next == null || isInStep(next, intervals));
    }

    /** Names the first of them, with the way on. */
    String warning(LongFunction<String> nameOf) {
        String length = intervals.length().equals(Intervals.MONTH)
                ? "month"
                : intervals.length().equals(Intervals.WEEK)
                        ? "week"
                        : Integer.toString(Intervals.daysOf(intervals.length()));
        return nameOf.apply(strays.get(0))
                + (strays.size() == 1 ? " is" : " and " + (strays.size() - 1) + " more are")
                + " out of step with the other dates, which are a " + intervals.noun()
                + " apart. Correct the file, or give `interval = "
                + length + "` to take such a date for the absent one beside it.";
    }

    /** Moves each to the nearer absent date beside it. One that has no such date is left out. */
    DailyValues.Kept mend(DailyValues.Kept kept, LongFunction<String> nameOf, Remarks remarks) {
        NavigableMap<Long, Double> values = new TreeMap<>(kept.values());
        strays.forEach(values::remove);
        long earliest = intervals.last(intervals.of(values.firstKey()) - 1);
        long latest = intervals.last(intervals.of(values.lastKey()) + 1);
        List<String> moved = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        for (long stray : strays) {
            Optional<Long> absent = Stream.of(intervals.of(stray), intervals.of(stray) - 1)
                    .map(intervals::last)
                    .filter(day -> day >= earliest && day <= latest && !values.containsKey(day))
                    .min(Comparator.comparingLong(day -> Math.abs(day - stray)));
            if (absent.isPresent()) {
                values.put(absent.get(), requireNonNull(kept.values().get(stray)));
                moved.add(nameOf.apply(stray) + " is taken for " + nameOf.apply(absent.get()));
            } else {
                leftOut.add(nameOf.apply(stray));
            }
        }
        if (!moved.isEmpty()) {
            remarks.note(String.join(", and ", moved) + ", to be in step with the other dates.");
        }
        if (!leftOut.isEmpty()) {
            remarks.warn(String.join(", ", leftOut) + (leftOut.size() == 1 ? " is" : " are")
                    + " left out: out of step with the other dates, and with no absent date nearby.");
        }
        boolean firstIsStray = strays.contains(kept.values().firstKey());
        boolean lastIsStray = strays.contains(kept.values().lastKey());
        return new DailyValues.Kept(
                values,
                kept.fileDays(),
                firstIsStray ? values.firstKey() : kept.first(),
                lastIsStray ? values.lastKey() : kept.last(),
                kept.totalDays());
    }
}
