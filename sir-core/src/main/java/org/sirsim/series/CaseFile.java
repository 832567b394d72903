package org.sirsim.series;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sirsim.text.internal.TextFile;

/**
 * A table of case counts. Dates may run down a column or across the header, in either order, with gaps and empty
 * cells. It is immutable: each refinement returns a copy.
 */
public final class CaseFile {
    private final TextFile source;
    private final Selection selection;

    private CaseFile(TextFile source, Selection selection) {
        this.source = source;
        this.selection = selection;
    }

    /** Opens a file. */
    public static CaseFile of(Path path) {
        return new CaseFile(TextFile.of(path, TextFile.DATA_LIMIT), new Selection(List.of(), "", "", "", ""));
    }

    /** Keeps only the lines that have this value in this column. */
    public CaseFile where(String column, String value) {
        List<Map.Entry<String, String>> filters = Stream.concat(
                        selection.filters().stream(), Stream.of(Map.entry(column, value)))
                .toList();
        return new CaseFile(
                source,
                new Selection(
                        filters, selection.start(), selection.end(), selection.dateFormat(), selection.timeColumn()));
    }

    /** Keeps only the days from {@code start} to {@code end}, both included: dates such as "2020-03-01", day numbers, or "" for no bound. */
    public CaseFile between(String start, String end) {
        return new CaseFile(
                source, new Selection(selection.filters(), start, end, selection.dateFormat(), selection.timeColumn()));
    }

    /** Gives the order of day, month and year, as in "d/m/y", for a file that does not show it. */
    public CaseFile dateFormat(String format) {
        return new CaseFile(
                source,
                new Selection(selection.filters(), selection.start(), selection.end(), format, selection.timeColumn()));
    }

    /** Names the column of dates or day numbers. By default it is the first with dates, or else one named like "day". */
    public CaseFile timeColumn(String column) {
        return new CaseFile(
                source,
                new Selection(selection.filters(), selection.start(), selection.end(), selection.dateFormat(), column));
    }

    /** Reads a column. If the dates run across the header, it reads the line that has this name in one of its cells. */
    public Series read(String column) {
        return new SeriesReader(source, selection, column).read();
    }
}
