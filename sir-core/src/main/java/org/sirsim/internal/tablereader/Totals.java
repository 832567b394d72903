package org.sirsim.internal.tablereader;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sirsim.internal.text.NumberText;

/** Finds a matrix's row or column of totals. */
final class Totals {
    private Totals() {}

    /** Tells whether the last line holds the sums of the others, from the column {@code first} on. */
    static boolean endsInColumnSums(List<Line> lines, int first) {
        Line last = lines.get(lines.size() - 1);
        return lines.size() > 2
                && IntStream.range(first, last.width())
                        .allMatch(column -> addsUp(
                                lines.stream().map(line -> line.cell(column)).toList()));
    }

    /** Returns the column of totals, or -1. Sums alone are not enough, since the last of three groups may well be met as often as the other two. */
    static int column(Rows rows, List<Integer> numeric, int expected) {
        for (int column : numeric) {
            if (Cells.saysTotal(rows.header().cell(column))) {
                return column;
            }
        }
        int others = numeric.size() - 1;
        return others > 1
                        && (expected == others || rows.sample().size() == others)
                        && rows.sample().stream()
                                .allMatch(row ->
                                        addsUp(numeric.stream().map(row::cell).toList()))
                ? numeric.get(others)
                : -1;
    }

    /** Tells whether the last cell is the sum of the others. */
    private static boolean addsUp(List<String> cells) {
        double[] values = cells.stream()
                .mapToDouble(cell -> NumberText.valueOrNaN(cell, NumberText.Mark.UNKNOWN))
                .toArray();
        double sum = Arrays.stream(values, 0, values.length - 1).sum();
        double total = values[values.length - 1];
        return total == sum || Cells.isNearly(total, sum);
    }
}
