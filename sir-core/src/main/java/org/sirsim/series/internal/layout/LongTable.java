package org.sirsim.series.internal.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.internal.tablereader.Cells;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.Table;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Warnings;
import org.sirsim.internal.text.Words;
import org.sirsim.series.internal.reading.Remarks;

/** Reads a table that has a line for each time, or for each case. */
public final class LongTable implements Table.RowReader {
    private static final int MOST_TIMES_LEARNT = 1 << 16;

    private final TableFile table;
    private final Header header;
    private final TimeColumn time;
    private final List<Integer> counts;
    private final RowFilter filter;
    private final Tallies tallies;
    private final Set<String> learnt = new HashSet<>();
    /** The first line that is no row, which is the one to blame if there are none. */
    private @Nullable Line prose;

    private long firstUndated;
    private long undated;
    private boolean started;

    /** Takes the columns to add up. With none, each line counts as 1. */
    public LongTable(
            TableFile table, Header header, TimeColumn time, List<Integer> counts, RowFilter filter, Tallies tallies) {
        this.table = table;
        this.header = header;
        this.time = time;
        this.counts = counts;
        this.filter = filter;
        this.tallies = tallies;
    }

    public void read(Remarks remarks) {
        header.table().read(this);
        if (tallies.all().isEmpty()) {
            throw prose != null && !started
                    ? misfit(prose)
                    : undated > 0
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

    private String timeOf(Line line) {
        return time.columns().isEmpty() ? Integer.toString(tallies.all().size()) : time.of(line);
    }

    private boolean isTime(String text) {
        return learnt.contains(text) || time.format().fits(text);
    }

    @Override
    public boolean isRow(Line line) {
        String text = timeOf(line);
        // A line with a count, and no time or a digit where its time should be, is data gone wrong and not a note.
        boolean isRow = time.columns().isEmpty()
                ? header.table().looksLikeARow(line) && !Cells.saysTotal(line.cell(0))
                : isTime(text) || (isData(line) && (!started || text.isEmpty() || Character.isDigit(text.charAt(0))));
        prose = prose == null && !isRow ? line : prose;
        return isRow;
    }

    @Override
    public void take(Line line) {
        String text = timeOf(line);
        if (text.isEmpty()) {
            if (filter.where().passes(line) && undated++ == 0) {
                firstUndated = line.number();
            }
            return;
        }
        if (!isTime(text)) {
            throw misfit(line);
        }
        started = true;
        boolean passes = filter.where().passes(line);
        // The order of day and month shows in the whole file. Numbered weeks count from the first that is kept.
        if ((passes || time.format().isDated()) && !learnt.contains(text)) {
            time.format().learn(text, line.number());
            if (learnt.size() < MOST_TIMES_LEARNT) {
                learnt.add(text);
            }
        }
        if (passes) {
            tallies.add(
                    text,
                    line,
                    counts.isEmpty()
                            ? List.of("1")
                            : counts.stream().map(line::cell).toList());
        }
    }

    /** Tells a row from a title or a note. */
    private boolean isData(Line line) {
        return counts.isEmpty()
                ? line.filled().size() > 1
                        || line.cells().size() == header.line().cells().size()
                : counts.stream()
                        .map(line::cell)
                        .anyMatch(cell -> cell.matches("-?\\d.*")
                                || (Cells.isGap(cell)
                                        && line.filled().size() > 1
                                        && line.cells().size()
                                                == header.line().cells().size()));
    }

    @Override
    public InputException misfit(Line line) {
        return table.error(
                line.number(),
                Words.quote(time.columns().isEmpty() ? line.cell(0) : time.of(line)) + " is not "
                        + time.format().expected() + ".");
    }
}
