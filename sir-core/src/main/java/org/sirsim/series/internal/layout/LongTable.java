package org.sirsim.series.internal.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.internal.tablereader.Cells;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.Table;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.text.Words;

/** Reads a table that has a line for each time, or for each case. */
public final class LongTable implements Table.RowReader {
    private static final int MOST_TIMES_LEARNT = 1 << 16;

    private final TableFile table;
    private final Header header;
    private final TimeColumn time;
    private final List<Integer> counts;
    private final RowFilter filter;
    private final Consumer<Line> kept;
    private final Set<String> learnt = new HashSet<>();
    /** The first line that is no row, which is the one to blame if there are none. */
    private @Nullable Line prose;

    private boolean started;

    /** Takes the columns of counts, which a line list lacks, and what to do with each row that the filter keeps. */
    public LongTable(
            TableFile table,
            Header header,
            TimeColumn time,
            List<Integer> counts,
            RowFilter filter,
            Consumer<Line> kept) {
        this.table = table;
        this.header = header;
        this.time = time;
        this.counts = counts;
        this.filter = filter;
        this.kept = kept;
    }

    public void read() {
        header.table().read(this);
        if (prose != null && !started) {
            throw misfit(prose);
        }
    }

    private boolean isTime(String text) {
        return learnt.contains(text) || time.format().fits(text);
    }

    @Override
    public boolean isRow(Line line) {
        String text = time.of(line);
        // A line with a count, and no time or a digit where its time should be, is data gone wrong and not a note.
        boolean isRow = time.columns().isEmpty()
                ? header.table().looksLikeARow(line) && !Cells.saysTotal(line.cell(0))
                : isTime(text) || (isData(line) && (!started || text.isEmpty() || Character.isDigit(text.charAt(0))));
        prose = prose == null && !isRow ? line : prose;
        return isRow;
    }

    @Override
    public void take(Line line) {
        String text = time.of(line);
        if (!text.isEmpty()) {
            learn(text, line);
        }
        started |= !text.isEmpty() || time.columns().isEmpty();
        if (filter.where().passes(line)) {
            kept.accept(line);
        }
    }

    /** The order of day and month shows in the whole file, and not only in the rows that are kept. */
    private void learn(String text, Line line) {
        if (!isTime(text)) {
            throw misfit(line);
        }
        if (time.format().isDated() && !learnt.contains(text)) {
            time.format().learn(text, line.number());
            if (learnt.size() < MOST_TIMES_LEARNT) {
                learnt.add(text);
            }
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
