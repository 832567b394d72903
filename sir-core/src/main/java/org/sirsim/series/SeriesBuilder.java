package org.sirsim.series;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.text.internal.NumberText;
import org.sirsim.text.internal.Numbers;
import org.sirsim.text.internal.TableFile;
import org.sirsim.text.internal.Words;

/** Turns a column's cells into counts on days, in order and within the wanted range. */
final class SeriesBuilder {
    private static final Set<String> GAPS = Set.of("", "na", "n/a", "#n/a", "nan", "null", "-", "..", "\u2013");

    private final TableFile table;
    private final Selection selection;
    private final @Nullable Dates dates;
    private final String column;

    /** Takes the file's dates, or null if its days are plain numbers. */
    SeriesBuilder(TableFile table, Selection selection, @Nullable Dates dates, String column) {
        this.table = table;
        this.selection = selection;
        this.dates = dates;
        this.column = column;
    }

    Series build(List<SeriesReader.Cell> cells, List<String> earlierWarnings) {
        NavigableMap<Long, SeriesReader.Cell> kept = inRange(cells);
        long origin = dates == null ? 0 : kept.firstKey();
        if (kept.lastKey() - origin >= ParameterKey.MOST_DAYS) {
            throw table.file()
                    .error(
                            kept.lastEntry().getValue().line(),
                            "this is beyond the limit of " + Numbers.grouped(ParameterKey.MOST_DAYS) + " days.");
        }
        NumberText.Mark mark = table.markOf(cells.stream().map(SeriesReader.Cell::count));
        List<Series.Point> points = new ArrayList<>();
        List<SeriesReader.Cell> negative = new ArrayList<>();
        kept.forEach((time, cell) -> {
            if (!GAPS.contains(cell.count().toLowerCase(Locale.ROOT))) {
                double value = table.number(cell.count(), cell.line(), column, mark);
                points.add(new Series.Point((int) (time - origin), value));
                if (value < 0) {
                    negative.add(cell);
                }
            }
        });
        if (points.isEmpty()) {
            throw new InputException(
                    table.file().name() + " has only empty cells for " + column + " on the days kept.");
        }
        List<String> warnings = new ArrayList<>(earlierWarnings);
        warnings.addAll(table.warnings());
        if (!negative.isEmpty()) {
            SeriesReader.Cell first = negative.get(0);
            warnings.add(table.file().name() + ":" + first.line() + ": " + column + " is negative on " + first.time()
                    + " (" + first.count() + ")"
                    + (negative.size() > 1 ? " and on " + (negative.size() - 1) + " more" : "")
                    + ", which is usually a correction of earlier counts.");
        }
        return new Series(
                column, points, dates == null ? Optional.empty() : Optional.of(LocalDate.ofEpochDay(origin)), warnings);
    }

    private NavigableMap<Long, SeriesReader.Cell> inRange(List<SeriesReader.Cell> cells) {
        if (dates != null) {
            dates.requireOneOrder();
        }
        if (dates == null && !selection.dateFormat().isEmpty()) {
            throw new InputException(
                    "`date_format` would have no effect: " + table.file().name() + " has no dates.");
        }
        NavigableMap<Long, SeriesReader.Cell> all = new TreeMap<>();
        for (SeriesReader.Cell cell : cells) {
            long time = timeOf(cell.time())
                    .orElseThrow(() -> table.file()
                            .error(
                                    cell.line(),
                                    "the day is " + Words.quote(cell.time())
                                            + ", but it must be a whole number, 0 or more."));
            SeriesReader.Cell earlier = all.put(time, cell);
            if (earlier != null) {
                throw table.file()
                        .error(
                                cell.line(),
                                Words.quote(cell.time()) + " is the same day as on line " + earlier.line()
                                        + ". Keep one count a day, perhaps with `where = COLUMN=VALUE`.");
            }
        }
        NavigableMap<Long, SeriesReader.Cell> kept =
                new TreeMap<>(all.tailMap(bound("`start`", selection.start(), Long.MIN_VALUE), true));
        kept.tailMap(bound("`end`", selection.end(), Long.MAX_VALUE), false).clear();
        if (kept.isEmpty()) {
            throw new InputException(
                    "No day lies between `start` and `end`. " + table.file().name() + " runs from "
                            + all.firstEntry().getValue().time() + " to "
                            + all.lastEntry().getValue().time() + ".");
        }
        return kept;
    }

    private long bound(String flag, String text, long none) {
        return text.isEmpty()
                ? none
                : timeOf(text.strip())
                        .orElseThrow(() -> new InputException(flag + " is " + Words.quote(text) + ", but for "
                                + table.file().name() + " it must be "
                                + (dates == null ? "a day's number." : "a date, such as 2020-03-01.")));
    }

    private Optional<Long> timeOf(String text) {
        if (dates != null) {
            return dates.read(text).map(LocalDate::toEpochDay);
        }
        return text.matches("\\+?\\d{1,12}([.,]0{1,2})?")
                ? Optional.of(Long.valueOf(text.replaceFirst("[.,].*", "")))
                : Optional.empty();
    }
}
