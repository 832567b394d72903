package org.sirsim.series.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sirsim.internal.text.Numbers;
import org.sirsim.series.Series;

/** Tells when the last count of a series is so low that its reports are probably still coming in. */
public final class IncompleteCount {
    private static final int WEEK = 7;

    /** The days before the last that show the trend from one week to the next. */
    private static final int TREND_DAYS = 3;

    /** Small counts halve by chance, so the count must also fall short by this many Poisson standard deviations. */
    private static final double DEVIATIONS = 4;

    private IncompleteCount() {}

    /** Returns a warning if the last count is under half of what those before it suggest, by more than chance. */
    public static Optional<String> warning(Series series) {
        List<Series.Point> points = series.points();
        int last = points.size() - 1;
        if (last < 2) {
            return Optional.empty();
        }
        double count = points.get(last).value();
        double expected = endsWithDays(series, WEEK + TREND_DAYS + 1) && !hasFallenAllWeek(series)
                ? fromWeekday(series)
                : fromLastTwo(series);
        if (!(count < expected / 2 && expected - count > DEVIATIONS * Math.sqrt(expected))) {
            return Optional.empty();
        }
        int day = points.get(last).day();
        return Optional.of("The last count of " + series.name() + ", " + Numbers.full(count) + " on "
                + series.firstDate().map(date -> date.plusDays(day).toString()).orElse("day " + day)
                + ", looks incomplete: those before it suggest about " + Numbers.grouped(Math.round(expected))
                + ". If reports are still coming in, the fall is not real. Leave that count out with `end`.");
    }

    /** Tells whether the last so many counts are for one day after another. */
    private static boolean endsWithDays(Series series, int days) {
        List<Series.Point> points = series.points();
        return points.size() >= days
                && points.get(points.size() - 1).day()
                                - points.get(points.size() - days).day()
                        == days - 1;
    }

    /** In such a fall the days of the week do not matter, and a week ago is too long ago to go by. */
    private static boolean hasFallenAllWeek(Series series) {
        return IntStream.range(1, WEEK - 1).allMatch(days -> before(series, days) < before(series, days + 1));
    }

    /** Returns the count so many places before the last, as a rate for each day. */
    private static double before(Series series, int places) {
        int index = series.points().size() - 1 - places;
        return series.points().get(index).value() / series.days(index).orElse(1);
    }

    /**
     * Expects what the same weekday had a week before, times the trend, since Sundays are often low. That day may have held
     * a backlog, so it expects no more than the past week's median.
     */
    private static double fromWeekday(Series series) {
        double recent = IntStream.rangeClosed(1, TREND_DAYS)
                .mapToDouble(days -> before(series, days))
                .sum();
        double weekBefore = IntStream.rangeClosed(1, TREND_DAYS)
                .mapToDouble(days -> before(series, WEEK + days))
                .sum();
        double[] week = IntStream.rangeClosed(1, WEEK)
                .mapToDouble(days -> before(series, days))
                .sorted()
                .toArray();
        return Math.min(before(series, WEEK) * (weekBefore > 0 ? recent / weekBefore : 1), week[WEEK / 2]);
    }

    /** Expects the count before, less any fall that has begun. One high count may be a backlog, so after a rise it takes the geometric mean of the two. */
    private static double fromLastTwo(Series series) {
        double previous = Math.max(0, before(series, 1));
        double earlier = Math.max(0, before(series, 2));
        double rate = previous < earlier ? previous * previous / earlier : Math.sqrt(previous * earlier);
        if (endsWithDays(series, WEEK + 1)) {
            rate = Math.min(rate, before(series, WEEK));
        }
        return rate * series.days(series.points().size() - 1).orElse(1);
    }
}
