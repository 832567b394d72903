package org.sirsim.series.internal.times;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.WeekFields;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sirsim.internal.tablereader.TableFile;

/**
 * A way to read a column of dates and a column of weeks so that each date lies in the week beside it. One in ten may be a slip.
 *
 * @param order the order of day, month and year, or nothing if the dates show it themselves
 */
public record DatedWeeks(String order, DayOfWeek weekStart, Edge edge) {
    /** Which day of its week every date is. */
    public enum Edge {
        FIRST,
        LAST,
        /** One and the same weekday between those. */
        INSIDE,
        VARIOUS
    }

    /** Returns the number of a week, written with or without its year. */
    public static Optional<Integer> weekOf(String text) {
        return YearWeeks.codeOf(text)
                .map(code -> code % 100)
                .or(() -> WeekNumbers.numberOf(text).map(Long::intValue))
                .filter(week -> week >= 1 && week <= YearWeeks.MOST_WEEKS);
    }

    /**
     * Lists the ways in which pairs of a date and a week agree best. If the dates are the first or the last days of one kind of
     * week, it means nothing that they also lie inside the other kind.
     */
    public static List<DatedWeeks> of(List<List<String>> pairs, TableFile table, String dateFormat) {
        Map<List<LocalDate>, String> readings = new LinkedHashMap<>();
        for (String order : dateFormat.isEmpty() ? List.of("d/m/y", "m/d/y", "y-m-d") : List.of(dateFormat)) {
            Dates format = new Dates(table, order);
            List<LocalDate> dates = pairs.stream()
                    .flatMap(pair -> format.dayOf(pair.get(0)).stream())
                    .map(LocalDate::ofEpochDay)
                    .toList();
            if (dates.size() == pairs.size()) {
                readings.putIfAbsent(dates, order);
            }
        }
        List<Integer> weeks =
                pairs.stream().map(pair -> weekOf(pair.get(1)).orElse(0)).toList();
        NavigableMap<Integer, List<DatedWeeks>> byAgreement = new TreeMap<>();
        readings.forEach((dates, order) -> {
            for (DayOfWeek start : List.of(DayOfWeek.MONDAY, DayOfWeek.SUNDAY)) {
                WeekFields calendar = WeekFields.of(start, 4);
                List<LocalDate> agreeing = IntStream.range(0, dates.size())
                        .filter(i -> dates.get(i).get(calendar.weekOfWeekBasedYear()) == weeks.get(i))
                        .mapToObj(dates::get)
                        .toList();
                if (10 * agreeing.size() >= 9 * dates.size()) {
                    byAgreement
                            .computeIfAbsent(agreeing.size(), size -> new ArrayList<>())
                            .add(new DatedWeeks(readings.size() > 1 ? order : "", start, edgeOf(agreeing, start)));
                }
            }
        });
        List<DatedWeeks> ways =
                byAgreement.isEmpty() ? List.of() : byAgreement.lastEntry().getValue();
        List<DatedWeeks> onEdges = ways.stream()
                .filter(way -> way.edge == Edge.FIRST || way.edge == Edge.LAST)
                .toList();
        return onEdges.isEmpty() ? ways : onEdges;
    }

    private static Edge edgeOf(List<LocalDate> dates, DayOfWeek start) {
        List<DayOfWeek> days =
                dates.stream().map(LocalDate::getDayOfWeek).distinct().toList();
        if (days.size() != 1) {
            return Edge.VARIOUS;
        }
        return days.contains(start) ? Edge.FIRST : days.contains(start.minus(1)) ? Edge.LAST : Edge.INSIDE;
    }
}
