package org.sirsim.internal.tablereader;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The rows of a table that some conditions keep, without the columns that those conditions fix. */
public final class Rows {
    private static final int SAMPLE_ROWS = TableFile.SAMPLE_LINES;

    private final Table table;
    private final Where where;
    private final List<Integer> columns;
    private final List<Line> sample;

    public Rows(Table table, List<Map.Entry<String, String>> conditions) {
        this.table = table;
        where = new Where(table.file(), table.header(), conditions);
        columns = IntStream.range(0, table.header().cells().size())
                .filter(column -> !where.fixes(column))
                .boxed()
                .toList();
        sample = where.isEmpty() ? table.sample() : firstKept();
    }

    /** Takes every row. */
    public Rows(Table table) {
        this(table, List.of());
    }

    private List<Line> firstKept() {
        List<Line> kept = new ArrayList<>();
        forEach(row -> {
            if (kept.size() < SAMPLE_ROWS) {
                kept.add(row);
            }
        });
        if (kept.isEmpty()) {
            throw where.nothingKept();
        }
        where.warnOfIdle();
        return kept;
    }

    public Table table() {
        return table;
    }

    public Line header() {
        return narrowed(table.header());
    }

    /** Returns the first of them. */
    public List<Line> sample() {
        return sample;
    }

    public void forEach(Consumer<Line> action) {
        table.forEachRow(row -> {
            if (where.passes(row)) {
                action.accept(narrowed(row));
            }
        });
    }

    /** Counts those that pass a test. It reports and refuses nothing, since the table's kind may still be in doubt. */
    long count(Predicate<Line> test) {
        long[] count = {0};
        table.file().forEach(line -> {
            if (table.isBelowTheHead(line)
                    && table.looksLikeARow(line)
                    && where.passes(line)
                    && test.test(narrowed(line))) {
                count[0]++;
            }
        });
        return count[0];
    }

    private Line narrowed(Line line) {
        return where.isEmpty()
                ? line
                : new Line(line.number(), columns.stream().map(line::cell).toList());
    }
}
