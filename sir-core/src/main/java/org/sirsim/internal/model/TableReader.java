package org.sirsim.internal.model;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.sirsim.InputException;
import org.sirsim.disease.internal.ValueTable;
import org.sirsim.internal.text.Warnings;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.Settings;
import org.sirsim.series.CaseFile;
import org.sirsim.series.Series;
import org.sirsim.series.internal.SeriesOptions;

/** Reads one [tables.NAME] from its file, and lays it on the run's days. */
final class TableReader {
    /** The values by the first day on which they hold. That is a day of the epoch, if they are dated. */
    private record Values(NavigableMap<Integer, Double> byDay, boolean dated, List<String> warnings) {}

    private final String name;
    private final Map<String, Object> keys;
    private final Origin origin;

    TableReader(String name, Map<String, Object> keys, Origin origin) {
        this.name = name;
        this.keys = keys;
        this.origin = origin;
    }

    ValueTable read(Cache files, Optional<LocalDate> startDate, Set<String> warnings) {
        if (!(keys.get(TablesType.FILE) instanceof Path path && keys.get(TablesType.COLUMN) instanceof String column)) {
            throw refuse("needs a file and a column.");
        }
        Values values = files.load("table " + name, path, keys, Values.class, () -> values(path, column));
        warnings.addAll(values.warnings());
        if (values.dated() && startDate.isEmpty()) {
            throw refuse("has dates, so the scenario needs `start_date`, the date of row 0. The table starts on "
                    + LocalDate.ofEpochDay(values.byDay().firstKey()) + ".");
        }
        int origin = values.dated() ? (int) startDate.orElseThrow().toEpochDay() : 0;
        ValueTable table = new ValueTable(name, values.byDay(), origin);
        int first = values.byDay().firstKey() - origin;
        int last = values.byDay().lastKey() - origin;
        if (first > 1) {
            warnings.add("The table " + name + " starts on day " + first
                    + ", so its first value is used for the days before.");
        }
        if (last < 0) {
            warnings.add("The table " + name + " ends before row 0, so its last value is used throughout.");
        }
        return table;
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
        Series series = series(
                SeriesOptions.apply(Settings.parse(SeriesOptions.keys(), options, origin), CaseFile.of(path)), column);
        long firstDate = series.firstDate().map(LocalDate::toEpochDay).orElse(0L);
        NavigableMap<Integer, Double> byDay = new TreeMap<>();
        for (int i = 0; i < series.points().size(); i++) {
            Series.Point point = series.points().get(i);
            byDay.put((int) firstDate + point.day() - series.days(i).orElse(1) + 1, point.value());
        }
        if (byDay.isEmpty()) {
            throw refuse("has no values.");
        }
        // Unlike a count, a value may well be negative.
        return new Values(
                byDay,
                series.firstDate().isPresent(),
                Warnings.of(series.warnings()).without(Warnings.Kind.NEGATIVE_COUNT));
    }
}
