package org.sirsim.series.internal.layout;

import java.util.List;
import java.util.Set;
import org.sirsim.internal.tablereader.Cells;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.series.internal.reading.Remarks;
import org.sirsim.series.internal.times.DatedWeeks;
import org.sirsim.series.internal.times.Headings;
import org.sirsim.series.internal.times.TimeFormat;

/**
 * Where the lines of a table keep their time, and how it is written.
 *
 * @param columns one column, or those of a year and its week, month or month and day; none if the lines are just in order
 * @param weeks the name of a column of weeks in which the dates lie, or nothing
 * @param edges which days of those weeks the dates may be
 */
public record TimeColumn(
        List<Integer> columns, String name, TimeFormat format, String weeks, Set<DatedWeeks.Edge> edges) {
    public TimeColumn(List<Integer> columns, String name, TimeFormat format) {
        this(columns, name, format, "", Set.of());
    }

    /** Returns the same column, for another series of the file. */
    public TimeColumn forAnotherSeries() {
        return new TimeColumn(columns, name, format.forAnotherSeries(), weeks, edges);
    }

    /** Tells whether a date is the first day of its interval, by its heading or by the weeks beside it. */
    public boolean marksStart(Remarks remarks) {
        if (Headings.saysStarts(name) || Headings.saysEnds(name)) {
            return Headings.saysStarts(name);
        }
        if (edges.contains(DatedWeeks.Edge.INSIDE)) {
            remarks.warn("each date lies inside the week in " + weeks + ", but is read as the last day of its count."
                    + " If that is right, give `dates_mark = end`. If the counts are for those weeks, give `time = "
                    + weeks + "`.");
        }
        if (!edges.contains(DatedWeeks.Edge.FIRST)) {
            return false;
        }
        if (edges.contains(DatedWeeks.Edge.LAST)) {
            remarks.warn("each date is a Sunday, which ends the week in " + weeks
                    + " if that is an ISO week, and starts it if it is the CDC's. It is read as the end."
                    + " Give `dates_mark = end` or `dates_mark = start`.");
            return false;
        }
        remarks.note("each date is the first day of the week in " + weeks + ".");
        return true;
    }

    /** Returns a line's time as one text, which is empty if any part of it is missing. */
    public String of(Line line) {
        return join(columns, line);
    }

    /** Drops the .0 that pandas puts after the whole numbers of a column with gaps. */
    static String withoutPoint(String cell) {
        return cell.endsWith(".0") ? cell.substring(0, cell.length() - 2) : cell;
    }

    static String join(List<Integer> columns, Line line) {
        if (columns.size() == 1) {
            return Cells.isGap(line.cell(columns.get(0))) ? "" : line.cell(columns.get(0));
        }
        List<String> parts =
                columns.stream().map(column -> withoutPoint(line.cell(column))).toList();
        return parts.stream().anyMatch(Cells::isGap) ? "" : String.join("-", parts);
    }
}
