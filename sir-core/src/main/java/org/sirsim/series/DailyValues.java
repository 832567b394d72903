package org.sirsim.series;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sirsim.InputException;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.text.NumberText;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Warnings;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.Parameter;
import org.sirsim.series.internal.layout.Tallies;
import org.sirsim.series.internal.layout.Tally;
import org.sirsim.series.internal.reading.Remarks;
import org.sirsim.series.internal.times.Dates;
import org.sirsim.series.internal.times.TimeFormat;

/** Turns the tallies into a number for each day that the file has, within the wanted range. */
record DailyValues(TableFile table, CaseFile cases, TimeFormat format, Remarks remarks) {
    /**
     * The values that are kept, with NaN for an empty cell, and the days within the range over which the file runs.
     *
     * @param fileDays every day of the file, kept or not
     * @param totalDays if the values are the differences of a running total, the days on which that is known
     */
    record Kept(
            NavigableMap<Long, Double> values,
            NavigableSet<Long> fileDays,
            long first,
            long last,
            NavigableSet<Long> totalDays) {
        /** Returns the days that show the spacing: those of the values, and that of a running total's start. */
        List<Long> dates() {
            return Stream.concat(totalDays.stream().limit(1), values.keySet().stream())
                    .toList();
        }
    }

    Kept of(Tallies tallies, String name) {
        if (cases.isCumulative() && cases.options().lineList()) {
            throw new InputException("`cumulative` cannot apply with `line_list`, which counts the rows.");
        }
        NavigableMap<Long, List<Tally>> all = new TreeMap<>();
        for (Tally tally : tallies.all()) {
            long day = format.dayOf(tally.time)
                    .orElseThrow(() -> table.error(
                            tally.line,
                            format.isDated()
                                    ? Words.quote(tally.time) + " is not " + format.expected() + "."
                                    : "the day is " + Words.quote(tally.time)
                                            + ", but it must be a whole number, 0 or more."));
            List<Tally> same = all.computeIfAbsent(day, free -> new ArrayList<>(1));
            if (!same.isEmpty() && !cases.options().addsRows()) {
                throw tallies.repeated(same.get(0), tally.time, new Line(tally.line, List.of()));
            }
            same.add(tally);
        }
        long first = Math.max(all.firstKey(), bound(CaseFile.START).orElse(Long.MIN_VALUE));
        long last = Math.min(all.lastKey(), bound(CaseFile.END).orElse(Long.MAX_VALUE));
        if (first > last || all.subMap(first, true, last, true).isEmpty()) {
            throw new InputException("No day lies between `start` and `end`. " + table.name() + " runs from "
                    + all.firstEntry().getValue().get(0).time + " to "
                    + all.lastEntry().getValue().get(0).time + ".");
        }
        NumberText.Mark mark = tallies.mark();
        NavigableMap<Long, Double> values = new TreeMap<>();
        Map<Tally, Double> sums = new LinkedHashMap<>();
        all.subMap(cases.isCumulative() ? lastKnownBefore(first, all) : first, true, last, true)
                .forEach((day, same) -> same.forEach(tally -> {
                    double value = tally.value(table, name, mark);
                    sums.put(tally, value);
                    values.merge(day, value, (a, b) -> a.isNaN() ? b : b.isNaN() ? a : a + b);
                }));
        if (cases.isCumulative()) {
            forgetPartialTotals(values, all);
        }
        remarkOn(sums, name);
        tallies.doubleCounting(sums.keySet(), mark).ifPresent(remarks::warn);
        return new Kept(values, all.navigableKeySet(), first, last, Collections.emptyNavigableSet());
    }

    /** The first count that is kept of a running total needs the total before it, if the file has one. */
    private static long lastKnownBefore(long first, NavigableMap<Long, List<Tally>> all) {
        return all.headMap(first, false).descendingMap().entrySet().stream()
                .filter(day -> knownCells(day.getValue()) > 0)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(first);
    }

    private static int knownCells(List<Tally> day) {
        return day.stream().mapToInt(tally -> tally.known).sum();
    }

    /** A sum of running totals that lacks one of them would seem to fall, and then to jump. */
    private void forgetPartialTotals(NavigableMap<Long, Double> values, Map<Long, List<Tally>> all) {
        List<Tally> partial = new ArrayList<>();
        int most = 0;
        for (Map.Entry<Long, Double> value : values.entrySet()) {
            List<Tally> day = requireNonNull(all.get(value.getKey()));
            int known = knownCells(day);
            if (known > 0 && known < most) {
                value.setValue(Double.NaN);
                partial.add(day.get(0));
            }
            most = Math.max(most, known);
        }
        warnOf(
                Warnings.Kind.OTHER,
                partial,
                tally -> "there are fewer totals to add up than before on " + tally.time,
                ". Such dates are left out.");
    }

    private Optional<Long> bound(Parameter<String> which) {
        String text = cases.textOf(which);
        return text.isEmpty()
                ? Optional.empty()
                : Optional.of(format.dayOf(text)
                        .or(() -> format.isDated() ? new Dates(table, "y-m-d").dayOf(text) : Optional.empty())
                        .orElseThrow(() -> new InputException("`" + which.name() + "` is " + Words.quote(text)
                                + ", but for " + table.name() + " it must be "
                                + (format.isDated() ? "a date, such as 2020-03-01." : "a number, as its times are."))));
    }

    private void remarkOn(Map<Tally, Double> sums, String name) {
        if (!cases.isCumulative() && cases.find(CaseFile.CORRECTIONS).isEmpty()) {
            warnOf(
                    Warnings.Kind.UNLIKE_A_COUNT,
                    sums.keySet().stream()
                            .filter(tally -> requireNonNull(sums.get(tally)) < 0)
                            .toList(),
                    tally -> name + " is negative on " + tally.time + " ("
                            + Numbers.full(requireNonNull(sums.get(tally))) + ")",
                    NegativeCounts.ADVICE);
        }
        warnOf(
                Warnings.Kind.OTHER,
                sums.keySet().stream()
                        .filter(tally -> tally.known > 0 && tally.unknown > 0)
                        .toList(),
                tally -> "some of the cells to add up are empty on " + tally.time,
                cases.isCumulative()
                        ? ". A total that starts late has all its cases on its first date."
                        : ". Those sums are of the others.");
        long empty = sums.values().stream().filter(sum -> sum.isNaN()).count();
        if (empty > 0) {
            remarks.note(name + " is empty on " + Numbers.grouped(empty) + " of " + Numbers.grouped(sums.size())
                    + " dates, which are left out.");
        }
        long rows = sums.keySet().stream().mapToLong(tally -> tally.rows).sum();
        if (cases.options().lineList()) {
            remarks.note("each of " + Numbers.grouped(rows) + " rows is counted as one case.");
        }
    }

    private void warnOf(Warnings.Kind kind, List<Tally> found, Function<Tally, String> start, String end) {
        if (!found.isEmpty()) {
            remarks.warn(
                    kind,
                    found.get(0).line,
                    start.apply(found.get(0))
                            + (found.size() > 1 ? " and on " + (found.size() - 1) + " more" : "")
                            + end);
        }
    }
}
