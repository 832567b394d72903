package org.sirsim.internal.simulation;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sirsim.series.Series;
import org.sirsim.series.internal.SeriesOptions;

/**
 * Where counts stand among a run's rows, for a fit and for a chart alike.
 *
 * @param date the date of row 0, unless neither the scenario nor the counts have dates
 */
public record RowZero(Optional<LocalDate> date) {
    /** Takes each series with the kind of quantity that it counts. Without a start date, the earliest of them starts the run. */
    public static RowZero of(Course course, List<Quantity.Kind> kinds, List<Series> counts) {
        boolean onlyEvents = kinds.stream().allMatch(Quantity.Kind.EVENTS::equals);
        return new RowZero(course.outputs()
                .startDate()
                .or(() -> IntStream.range(0, counts.size())
                        .mapToObj(i -> dateFor(kinds.get(i), counts.get(i), onlyEvents))
                        .flatMap(Optional::stream)
                        .min(Comparator.naturalOrder())));
    }

    /** Row 0 has no events, so it is the day before their first interval. Daily ones beside a level start on the level's row 0. */
    private static Optional<LocalDate> dateFor(Quantity.Kind kind, Series series, boolean onlyEvents) {
        int days = kind == Quantity.Kind.EVENTS ? SeriesOptions.firstRow(series) : 0;
        return series.firstDate().map(first -> first.minusDays(days == 1 && !onlyEvents ? 0 : days));
    }

    /** Returns what turns the days of one of the series into rows. */
    public int shiftOf(Series series) {
        return series.firstDate()
                .map(first -> (int) ChronoUnit.DAYS.between(date.orElseThrow(), first))
                .orElse(0);
    }
}
