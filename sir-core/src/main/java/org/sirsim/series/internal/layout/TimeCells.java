package org.sirsim.series.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.TableFile;

/** The first cells below a header, from which the columns of times are told. */
final class TimeCells {
    private static final int MOST_CELLS = 300_000;
    private static final int MOST_CANDIDATES = 8;

    private final TableFile table;
    private final Line header;
    private final List<Integer> counts;
    private final List<Line> manyLines = new ArrayList<>();

    TimeCells(TableFile table, Line header, List<Integer> counts) {
        this.table = table;
        this.header = header;
        this.counts = counts;
    }

    /** Returns the times that some columns give on the first few lines. */
    List<String> firstTimes(List<Integer> columns) {
        return timesOn(firstLines(), columns);
    }

    /** Returns the different times on many lines. With a line for each of many places, the first few show only one time. */
    List<String> manyTimes(List<Integer> columns) {
        return timesOn(manyLines(), columns).stream()
                .filter(TimeCells::isNumbered)
                .distinct()
                .toList();
    }

    private static List<String> timesOn(List<Line> lines, List<Integer> columns) {
        return lines.stream()
                .map(line -> TimeColumn.join(columns, line))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    List<Line> firstLines() {
        return table.sample().stream()
                .filter(line -> line.number() > header.number())
                .toList();
    }

    List<Line> manyLines() {
        if (manyLines.isEmpty()) {
            table.takeWhile(line -> {
                if (line.number() > header.number()) {
                    manyLines.add(line);
                }
                return manyLines.size() < MOST_CELLS / header.cells().size();
            });
        }
        return manyLines;
    }

    /** Lists the first columns, other than the counts, in which most cells pass a test, and the others are only words. */
    List<Integer> columnsOf(Predicate<String> test) {
        List<Line> lines = firstLines();
        return IntStream.range(0, header.cells().size())
                .filter(column -> !counts.contains(column))
                .filter(column -> {
                    List<String> cells = timesOn(lines, List.of(column));
                    return cells.stream().allMatch(cell -> !isNumbered(cell) || test.test(cell))
                            && 2 * cells.stream().filter(test).count() > cells.size();
                })
                .limit(MOST_CANDIDATES)
                .boxed()
                .toList();
    }

    private static boolean isNumbered(String text) {
        return Character.isDigit(text.charAt(0));
    }
}
