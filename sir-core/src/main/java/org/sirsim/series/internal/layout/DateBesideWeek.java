package org.sirsim.series.internal.layout;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.series.internal.reading.ReadOptions;
import org.sirsim.series.internal.reading.Remarks;
import org.sirsim.series.internal.times.DatedWeeks;
import org.sirsim.series.internal.times.Dates;
import org.sirsim.series.internal.times.Headings;
import org.sirsim.series.internal.times.YearWeeks;

/** Lets a table's dates and its weeks settle what the other leaves open. */
record DateBesideWeek(TableFile table, Line header, ReadOptions options, TimeCells cells, Remarks remarks) {
    /** Takes from a column of weeks the order of day and month, and whether a date starts its week or ends it. */
    TimeColumn settleDates(TimeColumn dates) {
        for (int week : cells.columnsOf(cell -> DatedWeeks.weekOf(cell).isPresent())) {
            List<DatedWeeks> ways = waysOf(dates.columns(), List.of(week));
            if (!ways.isEmpty()) {
                Optional<String> order = shared(ways, DatedWeeks::order).filter(found -> !found.isEmpty());
                order.ifPresent(found -> remarks.note("the dates are read as " + found
                        + ", which puts them in the weeks of " + header.cell(week) + "."));
                return new TimeColumn(
                        dates.columns(),
                        dates.name(),
                        order.isPresent() ? new Dates(table, order.get()) : dates.format(),
                        header.cell(week),
                        ways.stream().map(DatedWeeks::edge).collect(Collectors.toSet()));
            }
        }
        return dates;
    }

    /** Takes from a column of dates that times such as 202101 are weeks, and on which day those start. */
    TimeColumn settleWeeks(TimeColumn weeks) {
        for (int date : cells.columnsOf(Dates::looksLikeOne)) {
            List<DatedWeeks> ways = waysOf(List.of(date), weeks.columns());
            if (!ways.isEmpty()) {
                YearWeeks format = new YearWeeks(table, options.weekStart(), weeks.name());
                Optional<DayOfWeek> start = shared(ways, DatedWeeks::weekStart);
                start.ifPresent(day -> format.startOn(day, "the dates in " + header.cell(date) + " show it"));
                return new TimeColumn(weeks.columns(), weeks.name(), format);
            }
        }
        return weeks;
    }

    private static <T> Optional<T> shared(List<DatedWeeks> ways, Function<DatedWeeks, T> part) {
        Set<T> parts = ways.stream().map(part).collect(Collectors.toSet());
        return parts.size() == 1 ? parts.stream().findFirst() : Optional.empty();
    }

    private List<DatedWeeks> waysOf(List<Integer> date, List<Integer> week) {
        if (DatedWeeks.of(pairsOn(cells.firstLines(), date, week), table, options.dateFormat())
                .isEmpty()) {
            return List.of();
        }
        List<List<String>> pairs = pairsOn(cells.manyLines(), date, week);
        // Bare numbers under an unknown heading can agree with a few dates by chance.
        boolean surelyWeeks = Headings.saysWeeks(header.cell(week.get(0)))
                || pairs.stream().allMatch(pair -> YearWeeks.codeOf(pair.get(1)).isPresent());
        return pairs.stream().map(pair -> pair.get(1)).distinct().count() < (surelyWeeks ? 2 : 3)
                ? List.of()
                : DatedWeeks.of(pairs, table, options.dateFormat());
    }

    private static List<List<String>> pairsOn(List<Line> lines, List<Integer> date, List<Integer> week) {
        return lines.stream()
                .map(line -> List.of(TimeColumn.join(date, line), TimeColumn.join(week, line)))
                .distinct()
                .filter(pair -> Dates.looksLikeOne(pair.get(0)) && !pair.get(1).isEmpty())
                .toList();
    }
}
