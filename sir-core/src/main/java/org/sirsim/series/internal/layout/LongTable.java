package org.sirsim.series.internal.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Warnings;
import org.sirsim.internal.text.Words;
import org.sirsim.series.internal.reading.Remarks;

/** Reads a table that has a line for each time, or for each case. */
public final class LongTable {
    private static final int MOST_TIMES_LEARNT = 1 << 16;

    private final TableFile table;
    private final Header header;
    private final TimeColumn time;
    private final List<Integer> counts;
    private final RowFilter filter;
    private final Tallies tallies;
    private final Set<String> learnt = new HashSet<>();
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
        table.forEach(line -> {
            if (header.isAbove(line)) {
                take(line);
            }
        });
        if (tallies.all().isEmpty()) {
            throw prose != null && !started
                    ? notATime(prose)
                    : undated > 0
                            ? table.error(firstUndated, time.name() + " is empty on every line that is kept.")
                            : filter.nothingKept();
        }
        if (undated > 0) {
            remarks.warn(
                    Warnings.Kind.OTHER,
                    firstUndated,
                    (undated == 1 ? "1 row has" : Numbers.grouped(undated) + " rows have") + " no date in "
                            + time.name() + ", and " + (undated == 1 ? "is" : "are") + " left out.");
        }
        if (prose != null) {
            remarks.warn(
                    Warnings.Kind.OTHER,
                    prose.number(),
                    "this line has no day, so the rest of the file is taken for notes.");
        }
        if (time.columns().isEmpty()) {
            remarks.warn(
                    "there is no column of dates or days, so the lines are taken as days 0, 1, 2 and so on. To name one, use `time`.");
        }
    }

    private void take(Line line) {
        String text = time.columns().isEmpty() ? Integer.toString(tallies.all().size()) : time.of(line);
        if (text.isEmpty() && isData(line)) {
            if (filter.passes(line) && undated++ == 0) {
                firstUndated = line.number();
            }
            return;
        }
        if (!learnt.contains(text)
                && (!time.format().fits(text)
                        || (time.columns().isEmpty() && line.cell(0).contains(":")))) {
            // A line with a count and a digit where its day should be is data gone wrong, not a note.
            if (text.matches("\\d.*") && isData(line) && !time.columns().isEmpty()) {
                throw notATime(line);
            }
            prose = prose == null ? line : prose;
            return;
        }
        if (prose != null && (started || isData(prose))) {
            throw notATime(prose);
        }
        prose = null;
        started = true;
        for (int extra = header.line().cells().size(); extra < line.cells().size(); extra++) {
            if (!line.cell(extra).isEmpty()) {
                throw table.error(
                        line.number(),
                        "the line has more cells than the header. A number or a name with a separator in it needs quotes.");
            }
        }
        boolean passes = filter.passes(line);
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
                                || (Gaps.includes(cell)
                                        && line.filled().size() > 1
                                        && line.cells().size()
                                                == header.line().cells().size()));
    }

    private InputException notATime(Line line) {
        return table.error(
                line.number(),
                Words.quote(time.columns().isEmpty() ? line.cell(0) : time.of(line)) + " is not "
                        + time.format().expected() + ".");
    }
}
