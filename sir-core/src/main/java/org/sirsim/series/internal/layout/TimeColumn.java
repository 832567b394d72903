package org.sirsim.series.internal.layout;

import java.util.List;
import org.sirsim.internal.tablereader.Cells;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.series.internal.times.TimeFormat;

/**
 * Where the lines of a table keep their time, and how it is written.
 *
 * @param columns one column, or those of a year and its week, month or month and day; none if the lines are just in order
 */
public record TimeColumn(List<Integer> columns, String name, TimeFormat format) {
    /** Returns a line's time as one text, which is empty if any part of it is missing. */
    public String of(Line line) {
        return join(columns, line);
    }

    static String join(List<Integer> columns, Line line) {
        if (columns.size() == 1) {
            return Cells.isGap(line.cell(columns.get(0))) ? "" : line.cell(columns.get(0));
        }
        List<String> parts = columns.stream()
                .map(column -> line.cell(column).replaceFirst("\\.0$", ""))
                .toList();
        return parts.stream().anyMatch(Cells::isGap) ? "" : String.join("-", parts);
    }
}
