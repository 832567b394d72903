package org.sirsim.series.internal.layout;

import java.util.List;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Warnings;
import org.sirsim.series.internal.reading.Remarks;

/** Adds up the rows of a {@link LongTable} that belong to one series. */
public final class SeriesRows {
    private final TableFile table;
    private final TimeColumn time;
    private final List<Integer> counts;
    private final RowFilter filter;
    private final Tallies tallies;
    private long firstUndated;
    private long undated;

    /** Takes the columns to add up. With none, each line counts as 1. */
    public SeriesRows(TableFile table, TimeColumn time, List<Integer> counts, RowFilter filter, Tallies tallies) {
        this.table = table;
        this.time = time;
        this.counts = counts;
        this.filter = filter;
        this.tallies = tallies;
    }

    public void add(Line line) {
        String text = time.columns().isEmpty() ? Integer.toString(tallies.all().size()) : time.of(line);
        if (text.isEmpty()) {
            if (undated++ == 0) {
                firstUndated = line.number();
            }
            return;
        }
        int times = tallies.all().size();
        tallies.add(
                text,
                line,
                counts.isEmpty()
                        ? List.of("1")
                        : counts.stream().map(line::cell).toList());
        // Numbered weeks count from the first that this series has.
        if (!time.format().isDated() && tallies.all().size() > times) {
            time.format().learn(text, line.number());
        }
    }

    /** Refuses a series with no rows, and warns of those that had no time. */
    public void finish(Remarks remarks) {
        if (tallies.all().isEmpty()) {
            throw undated > 0
                    ? table.error(firstUndated, time.name() + " is empty on every line that is kept.")
                    : filter.where().nothingKept();
        }
        if (undated > 0) {
            remarks.warn(
                    Warnings.Kind.OTHER,
                    firstUndated,
                    (undated == 1 ? "1 row has" : Numbers.grouped(undated) + " rows have") + " no date in "
                            + time.name() + ", and " + (undated == 1 ? "is" : "are") + " left out.");
        }
        if (time.columns().isEmpty()) {
            remarks.warn(
                    "there is no column of dates or days, so the lines are taken as days 0, 1, 2 and so on. To name one, use `time`.");
        }
    }
}
