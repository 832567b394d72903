package org.sirsim.internal.model;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sirsim.InputException;
import org.sirsim.disease.internal.ValueTable;
import org.sirsim.internal.text.Warnings;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.Settings;
import org.sirsim.series.CaseFile;
import org.sirsim.series.Series;
import org.sirsim.series.internal.RunningTotals;
import org.sirsim.series.internal.SeriesOptions;

/** Reads one [tables.NAME] from its file, and lays it on the run's days. */
final class TableReader {
    /** A table, and what must be checked once its use is known. Nothing must if it says whether it has amounts. */
    record Read(ValueTable table, Optional<TableUse> use) {}

    /**
     * The values by the first day on which they hold. That is a day of the epoch, if they are dated.
     *
     * @param lastDay the last day that the file covers
     */
    private record Values(NavigableMap<Integer, Double> byDay, int lastDay, boolean dated, List<String> warnings) {}

    private final String name;
    private final Map<String, Object> keys;
    private final Origin origin;

    TableReader(String name, Map<String, Object> keys, Origin origin) {
        this.name = name;
        this.keys = keys;
        this.origin = origin;
    }

    Read read(Cache files, Optional<LocalDate> startDate, Set<String> warnings) {
        if (!(keys.get(TablesType.FILE) instanceof Path path && keys.get(TablesType.COLUMN) instanceof String column)) {
            throw refuse("needs a file and a column.");
        }
        Values values = files.load("table " + name, path, keys, Values.class, () -> values(path, column));
        warnings.addAll(values.warnings());
        if (values.dated() && startDate.isEmpty()) {
            throw refuse("has dates, so the scenario needs `start_date`, the date of row 0. The table starts on "
                    + LocalDate.ofEpochDay(firstDay(values)) + ".");
        }
        int origin = values.dated() ? (int) startDate.orElseThrow().toEpochDay() : 0;
        ValueTable table = new ValueTable(name, values.byDay(), origin);
        if (hasAmounts()) {
            warnOfLostAmounts(table, values, warnings);
        } else {
            warnOfHeldValues(firstDay(values) - origin, values.byDay().lastKey() - origin, warnings);
        }
        boolean daily = values.byDay().size() == values.lastDay() - firstDay(values) + 1;
        TableUse use = new TableUse(
                name,
                daily,
                values.lastDay() - origin,
                values.byDay().lastEntry().getValue());
        return new Read(table, keys.containsKey(TablesType.AMOUNTS) ? Optional.empty() : Optional.of(use));
    }

    private boolean hasAmounts() {
        return keys.getOrDefault(TablesType.AMOUNTS, false).equals(true);
    }

    /** Amounts start with a 0, which holds for the days before the file. */
    private int firstDay(Values values) {
        return values.byDay().firstKey() + (hasAmounts() ? 1 : 0);
    }

    private void warnOfLostAmounts(ValueTable table, Values values, Set<String> warnings) {
        if (values.lastDay() <= table.origin()) {
            warnings.add("The table " + name + " ends before day 1, so it is 0 throughout the run.");
        } else if (table.values().headMap(table.origin(), true).values().stream()
                .anyMatch(amount -> amount != 0)) {
            warnings.add("The table " + name + " has amounts for days before day 1, and those are not used."
                    + (values.dated()
                            ? " Day 1 is the day after `start_date`. To use them, start the run earlier."
                            : " Day 0 is only the starting state. To use them, number the file's days from 1."));
        }
    }

    private void warnOfHeldValues(int first, int last, Set<String> warnings) {
        if (first > 1) {
            warnings.add("The table " + name + " starts on day " + first
                    + ", so its first value is used for the days before.");
        }
        if (last < 0) {
            warnings.add("The table " + name + " ends before row 0, so its last value is used throughout.");
        }
    }

    private InputException refuse(String fault) {
        return new InputException(origin.say("table " + Words.quote(name) + " " + fault), Model.TABLES.name());
    }

    /** A value holds from its date on, so dates a week apart are days here. Weeks and months by name stay whole. */
    private Series series(CaseFile file, String column) {
        try {
            return (keys.containsKey(CaseFile.INTERVAL.name()) ? file : file.with(CaseFile.INTERVAL, Period.ofDays(1)))
                    .read(column);
        } catch (InputException notInDays) {
            return file.read(column);
        }
    }

    private Values values(Path path, String column) {
        // A saved table has its filters as lines of one text.
        Map<String, Object> options = new HashMap<>(keys);
        options.computeIfPresent(
                SeriesOptions.WHERE.name(),
                (key, filters) -> filters.toString().lines().toList());
        CaseFile file = SeriesOptions.apply(Settings.parse(SeriesOptions.keys(), options, origin), CaseFile.of(path));
        Series series = hasAmounts() ? file.read(column) : series(file, column);
        if (series.points().isEmpty()) {
            throw refuse("has no values.");
        }
        int lastDay = lastDayOf(series, series.points().size() - 1);
        boolean dated = series.firstDate().isPresent();
        // Unlike a count, a value may well be negative.
        return hasAmounts()
                ? new Values(amountsOf(series), lastDay, dated, warningsOfAmounts(series))
                : new Values(
                        heldValuesOf(series),
                        lastDay,
                        dated,
                        Warnings.of(series.warnings()).without(Warnings.Kind.UNLIKE_A_COUNT));
    }

    private static int lastDayOf(Series series, int index) {
        long firstDate = series.firstDate().map(LocalDate::toEpochDay).orElse(0L);
        return (int) firstDate + series.points().get(index).day();
    }

    private static NavigableMap<Integer, Double> heldValuesOf(Series series) {
        NavigableMap<Integer, Double> byDay = new TreeMap<>();
        for (int i = 0; i < series.points().size(); i++) {
            byDay.put(
                    lastDayOf(series, i) - series.days(i).orElse(1) + 1,
                    series.points().get(i).value());
        }
        return byDay;
    }

    /** Shares each count evenly among its days. Every other day has 0. */
    private static NavigableMap<Integer, Double> amountsOf(Series series) {
        NavigableMap<Integer, Double> byDay = new TreeMap<>();
        for (int i = 0; i < series.points().size(); i++) {
            int days = SeriesOptions.daysOf(series, i);
            byDay.put(lastDayOf(series, i) - days + 1, series.points().get(i).value() / days);
            byDay.put(lastDayOf(series, i) + 1, 0.0);
        }
        byDay.put(byDay.firstKey() - 1, 0.0);
        return byDay;
    }

    private List<String> warningsOfAmounts(Series series) {
        List<String> warnings = new ArrayList<>(series.warnings());
        if (RunningTotals.looksLikeOne(series)) {
            warnings.add("In the table " + name + ", " + RunningTotals.warning(series));
        }
        int unknown = IntStream.range(1, series.points().size())
                .map(i -> lastDayOf(series, i) - SeriesOptions.daysOf(series, i) - lastDayOf(series, i - 1))
                .sum();
        if (unknown > 0 && !keys.containsKey(CaseFile.MISSING.name())) {
            warnings.add("The table " + name + " has no amount for " + unknown
                    + " of its days, so it is 0 on those. If that is right, put missing = \"zero\" in [tables." + name
                    + "].");
        }
        return warnings;
    }
}
