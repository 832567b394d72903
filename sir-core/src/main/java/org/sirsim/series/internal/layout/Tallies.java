package org.sirsim.series.internal.layout;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sirsim.InputException;
import org.sirsim.internal.computer.Heap;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.text.NumberText;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Warnings;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.series.internal.reading.ReadOptions;
import org.sirsim.series.internal.reading.Remarks;
import org.sirsim.series.internal.times.Dates;

/** Gathers a case file's cells by their time. */
public final class Tallies {
    private static final int BYTES_FOR_A_TALLY = 500;

    /** A repeat nearly always shows among the first times, and only those lines are kept to word its advice. */
    private static final int MOST_CELLS_KEPT = 200_000;

    private final TableFile table;
    private final RowFilter filter;
    private final boolean adds;
    private final boolean lineList;

    /** The headings of the columns that may say whose counts a line has. */
    private final List<String> headings;

    private final SampledRows sample = new SampledRows();
    private final Map<String, Tally> byTime = new LinkedHashMap<>();
    private final Map<String, Line> firstLines = new HashMap<>();
    private final Map<NumberText.Mark, String> marked = new EnumMap<>(NumberText.Mark.class);

    /** The first cell, such as 6.500, that is a fraction unless its mark sets off thousands. */
    private Tally.@Nullable Cell doubtful;

    public Tallies(TableFile table, Header header, RowFilter filter, ReadOptions options) {
        this.table = table;
        this.filter = filter;
        boolean across = header.across().isPresent();
        adds = options.addsRows() || across;
        lineList = options.lineList();
        headings = across
                ? header.line().cells().subList(0, header.labels())
                : header.line().cells();
    }

    /** Adds a line's cells for one time. */
    public void add(String time, Line line, List<String> cells) {
        String key = byTime.containsKey(time) ? time : Dates.withoutTime(time);
        Tally tally = byTime.get(key);
        if (tally == null) {
            tally = new Tally(byTime.size(), time, line.number());
            start(key, tally, line);
        } else if (!adds) {
            throw repeated(tally, time, line);
        }
        tally.rows++;
        if (!lineList && (adds || cells.size() > 1) && sample.wants(tally)) {
            List<String> labels = line.cells()
                    .subList(0, Math.min(headings.size(), line.cells().size()));
            sample.add(tally, new SampledRows.Row(List.copyOf(labels), cells));
        }
        for (String cell : cells) {
            tally.add(cell, line.number());
            marked.putIfAbsent(NumberText.markOf(cell), cell);
            if (doubtful == null && cell.length() > 4 && NumberText.isAmbiguous(cell) && !cell.endsWith("000")) {
                doubtful = new Tally.Cell(cell, line.number());
            }
        }
    }

    private void start(String key, Tally tally, Line line) {
        byTime.put(key, tally);
        if (!adds && (long) firstLines.size() * line.cells().size() < MOST_CELLS_KEPT) {
            firstLines.put(tally.time, line);
        }
        if (byTime.size() == 1 << 17) {
            Heap.require(
                    (double) Math.min(ParameterKey.MOST_DAYS, table.mostLines()) * BYTES_FOR_A_TALLY,
                    "Reading " + table.name());
        }
        if (byTime.size() > ParameterKey.MOST_DAYS) {
            throw table.error(
                    line.number(),
                    "the series is longer than the limit of " + Numbers.grouped(ParameterKey.MOST_DAYS) + " days.");
        }
    }

    public InputException repeated(Tally earlier, String time, Line line) {
        return filter.repeated(
                Words.quote(time)
                        + (time.equals(earlier.time) ? " is also on line " : " is the same day as on line ")
                        + earlier.line,
                firstLines.get(earlier.time),
                line);
    }

    public Collection<Tally> all() {
        return byTime.values();
    }

    /** Returns a warning if the sums of these times seem to count people more than once. */
    public Optional<String> doubleCounting(Set<Tally> kept, NumberText.Mark mark) {
        return new DoubleCounting(headings, mark)
                .among(sample.byTime().entrySet().stream()
                        .filter(time -> kept.contains(time.getKey()))
                        .map(Map.Entry::getValue)
                        .toList());
    }

    /** Warns of a fraction that may have been meant as thousands, unless the column has others that are plainly fractions. */
    public void doubtFractions(String name, Remarks remarks) {
        Tally.Cell cell = doubtful;
        if (cell != null && marked.keySet().equals(Set.of(NumberText.Mark.UNKNOWN))) {
            TableFile.doubtOf(cell.text(), table.number(cell.text(), cell.line(), name, mark()))
                    .ifPresent(doubt -> remarks.warn(Warnings.Kind.UNLIKE_A_COUNT, cell.line(), doubt));
        }
    }

    public NumberText.Mark mark() {
        return table.markOf(marked.values().stream());
    }
}
