package org.sirsim.series.internal.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The rows of some of a file's times, for checks that need more than their sum. Whenever they grow too many, every
 * second time is dropped, so the rest stay evenly spread.
 */
final class SampledRows {
    /**
     * What one line adds to one time.
     *
     * @param labels the line's cells, which say whose counts they are
     */
    record Row(List<String> labels, List<String> counts) {
        int cells() {
            return labels.size() + counts.size();
        }

        String label(int column) {
            return column < labels.size() ? labels.get(column) : "";
        }
    }

    private static final int MOST_CELLS = 300_000;

    private final Map<Tally, List<Row>> byTime = new LinkedHashMap<>();
    private long stride = 1;
    private long cells;

    boolean wants(Tally tally) {
        return (tally.index + 1) % stride == 0;
    }

    /** Adds a row of a time that it {@link #wants}. */
    void add(Tally tally, Row row) {
        byTime.computeIfAbsent(tally, first -> new ArrayList<>(1)).add(row);
        cells += row.cells();
        while (cells > MOST_CELLS) {
            stride *= 2;
            byTime.keySet().removeIf(time -> !wants(time));
            cells = byTime.values().stream()
                    .flatMap(List::stream)
                    .mapToLong(Row::cells)
                    .sum();
        }
    }

    Map<Tally, List<Row>> byTime() {
        return byTime;
    }
}
