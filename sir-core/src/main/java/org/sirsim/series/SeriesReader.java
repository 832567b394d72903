package org.sirsim.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sirsim.InputException;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.tablereader.Columns;
import org.sirsim.internal.tablereader.Comments;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.tablereader.Workbook;
import org.sirsim.internal.text.Numbers;
import org.sirsim.internal.text.Warnings;
import org.sirsim.internal.text.Words;
import org.sirsim.parameter.internal.ParameterKey;
import org.sirsim.series.internal.layout.Header;
import org.sirsim.series.internal.layout.LongTable;
import org.sirsim.series.internal.layout.RowFilter;
import org.sirsim.series.internal.layout.RowsByPlace;
import org.sirsim.series.internal.layout.SeriesRows;
import org.sirsim.series.internal.layout.Tallies;
import org.sirsim.series.internal.layout.TimeColumn;
import org.sirsim.series.internal.layout.TimeFinder;
import org.sirsim.series.internal.layout.WideTable;
import org.sirsim.series.internal.reading.ReadOptions;
import org.sirsim.series.internal.reading.Remarks;
import org.sirsim.series.internal.times.Dates;
import org.sirsim.series.internal.times.Headings;
import org.sirsim.series.internal.times.Intervals;
import org.sirsim.series.internal.times.TimeFormat;
import org.sirsim.series.internal.times.YearWeeks;

/** Reads series out of a case file: finds their cells, adds them up by time, and makes counts over intervals of them. */
final class SeriesReader {
    private final TableFile table;
    private final CaseFile cases;
    private final ReadOptions options;
    private final String column;
    private final Header header;
    private final RowFilter filter;
    private final List<Integer> countColumns;
    private final TimeColumn timeColumn;

    /** What is said of the whole file, and so of each series in it. */
    private final Remarks fileRemarks;

    /** What each format said when it settled, which it does only once. */
    private final Map<TimeFormat, Remarks> settled = new HashMap<>();

    private SeriesReader(TableFile table, CaseFile cases, String column, boolean chosenSheet) {
        this.table = table;
        this.cases = cases;
        options = cases.options();
        this.column = column;
        fileRemarks = new Remarks(table.name());
        if (chosenSheet) {
            fileRemarks.note("this is the only sheet with " + Words.quote(column) + ".");
        }
        boolean lineList = options.lineList();
        if (lineList && options.sum()) {
            throw new InputException("`sum` would have no effect with `line_list`, which counts the rows.");
        }
        header = Header.find(table, lineList && !holds(table, column, options) ? "" : column, options);
        filter = new RowFilter(table, header.line(), options);
        countColumns = lineList || isWide() ? List.of() : countsIn(header.line());
        if (isWide()) {
            timeColumn = new TimeColumn(List.of(), "", header.across().orElseThrow());
        } else if (lineList) {
            timeColumn = timeOfCases(header.line());
        } else {
            timeColumn = new TimeFinder(table, header.line(), options, countColumns, fileRemarks).find();
        }
    }

    /** Finds the sheet, the header and the columns. */
    static SeriesReader open(InputFile file, CaseFile cases, String column) {
        if (!file.isZip() || !cases.textOf(CaseFile.SHEET).isEmpty()) {
            return new SeriesReader(
                    TableFile.of(file, cases.textOf(CaseFile.SHEET), Comments.UNLIKE_ROWS), cases, column, false);
        }
        Workbook workbook = new Workbook(file);
        List<String> holding = workbook.sheets().stream()
                .filter(sheet -> holds(TableFile.of(workbook, sheet), column, cases.options()))
                .toList();
        return new SeriesReader(
                TableFile.of(workbook, workbook.choose(holding.size() == 1 ? holding.get(0) : "")),
                cases,
                column,
                workbook.sheets().size() > 1);
    }

    private static boolean holds(TableFile table, String column, ReadOptions options) {
        try {
            Header.find(table, column, options);
            return true;
        } catch (InputException absent) {
            return false;
        }
    }

    private boolean isWide() {
        return header.across().isPresent();
    }

    /** Reads the rows that are kept as one series. */
    Series read() {
        Tallies tallies = new Tallies(table, header, filter, options);
        if (isWide()) {
            new WideTable(table, header, filter).read(column, options.addsRows(), tallies, fileRemarks);
        } else {
            SeriesRows rows = new SeriesRows(table, timeColumn, countColumns, filter, tallies);
            new LongTable(table, header, timeColumn, countColumns, filter, rows::add).read();
            rows.finish(fileRemarks);
        }
        filter.where().warnOfIdle();
        return seriesOf(tallies, timeColumn, fileRemarks);
    }

    /** Reads a series for each place that a column names. */
    List<PlaceSeries> readBy(String placeColumn) {
        List<RowsByPlace.Place> places = rowsBy(placeColumn);
        Set<String> fileWarnings = Set.copyOf(table.warnings());
        List<PlaceSeries> all = new ArrayList<>();
        for (RowsByPlace.Place place : places) {
            all.add(PlaceSeries.of(place.name(), () -> read(place.rows())));
            table.warnings().retainAll(fileWarnings);
        }
        // A fault that every place has, in the same words, lies in the file or in the options.
        List<Optional<String>> faults = all.stream()
                .map(place -> place.fault().map(InputException::getMessage))
                .distinct()
                .toList();
        if (all.size() > 1 && faults.size() == 1 && faults.get(0).isPresent()) {
            throw all.get(0).fault().orElseThrow();
        }
        return List.copyOf(all);
    }

    private List<RowsByPlace.Place> rowsBy(String placeColumn) {
        int index = Columns.indexOf(table, header.line(), placeColumn);
        if (index >= header.labels()
                || countColumns.contains(index)
                || timeColumn.columns().equals(List.of(index))) {
            throw table.error(
                    Math.max(1, header.line().number()),
                    Words.quote(placeColumn)
                            + " holds the times or the counts, so it cannot name the places. Choose another column.");
        }
        RowsByPlace rows = new RowsByPlace(table, header.line(), index);
        if (isWide()) {
            new WideTable(table, header, filter).forEachLine(rows::add);
        } else {
            new LongTable(table, header, timeColumn, countColumns, filter, rows::add).read();
        }
        if (rows.places().isEmpty()) {
            throw filter.where().nothingKept();
        }
        filter.where().warnOfIdle();
        return rows.places();
    }

    private Series read(List<Line> lines) {
        Remarks remarks = new Remarks(table.name());
        remarks.addAll(fileRemarks);
        Tallies tallies = new Tallies(table, header, filter, options);
        TimeColumn time = timeColumn.forAnotherSeries();
        if (isWide()) {
            new WideTable(table, header, filter).read(lines, column, options.addsRows(), tallies, remarks);
        } else {
            SeriesRows rows = new SeriesRows(table, time, countColumns, filter, tallies);
            lines.forEach(rows::add);
            rows.finish(remarks);
        }
        return seriesOf(tallies, time, remarks);
    }

    private Remarks settle(TimeFormat format) {
        Remarks remarks = new Remarks(table.name());
        cases.find(CaseFile.DATES_MARK).ifPresent(mark -> format.takeMark(mark == CaseFile.Mark.START));
        format.settle(remarks);
        return remarks;
    }

    private Series seriesOf(Tallies tallies, TimeColumn time, Remarks remarks) {
        refuseIdle(time);
        remarks.addAll(settled.computeIfAbsent(time.format(), this::settle));
        String name = options.lineList() ? "cases" : column;
        List<Count> counts = new Spacing(cases, time, remarks)
                .countsOf(new DailyValues(table, cases, time.format(), remarks).of(tallies, name));
        tallies.doubtFractions(name, remarks);
        table.warnings().forEach(warning -> remarks.warnings.warn(Warnings.Kind.OTHER, warning));
        if (counts.stream().noneMatch(Count::isKnown)) {
            // The warnings say why, if it is because the counts were left out.
            throw new InputException((table.name() + " has only empty cells for " + name + " on the days kept. "
                            + String.join(" ", remarks.warnings))
                    .strip());
        }
        long origin = time.format().isDated() ? counts.get(0).last() : 0;
        if (counts.get(counts.size() - 1).last() - origin >= ParameterKey.MOST_DAYS) {
            throw remarks.refuse(
                    "the series runs beyond the limit of " + Numbers.grouped(ParameterKey.MOST_DAYS) + " days.");
        }
        return new Series(
                name,
                counts,
                time.format().isDated(),
                cases.isCumulative(),
                List.copyOf(remarks.notes),
                remarks.warnings);
    }

    private List<Integer> countsIn(Line header) {
        if (column.isEmpty()) {
            throw table.error(header.number(), "name the column of counts.");
        }
        return Columns.sumOf(table, header, column);
    }

    /** In a line list there is no column of counts, so a column that is named dates the cases. */
    private TimeColumn timeOfCases(Line header) {
        int named = column.isEmpty() ? -1 : Words.indexOf(column, header.cells());
        boolean dates = named >= 0
                && (Headings.saysDates(column)
                        || new TimeFinder(table, header, options, List.of(), fileRemarks)
                                .datedColumns()
                                .contains(named));
        String stated = options.time();
        if (dates && !stated.isEmpty() && Words.indexOf(stated, header.cells()) != named) {
            throw new InputException("A case is dated by `time = " + stated + "` or by " + column + ", not by both.");
        }
        if (named >= 0 && !dates && Words.indexOf(stated, header.cells()) != named) {
            fileRemarks.warn("each row counts as one case, whatever it has in " + column
                    + ". To add that column up, give `sum` instead of `line_list`.");
        }
        TimeColumn time = new TimeFinder(
                        table, header, dates ? options.withTime(column) : options, List.of(), fileRemarks)
                .find();
        if (time.columns().isEmpty()) {
            throw table.error(header.number(), "a line list needs a column of dates. Name it with `time`.");
        }
        return time;
    }

    private void refuseIdle(TimeColumn time) {
        if (!(time.format() instanceof Dates) && !options.dateFormat().isEmpty()) {
            throw new InputException("`date_format` would have no effect: " + table.name() + " has no dates.");
        }
        boolean binsWeeks = time.format().isDated()
                && options.addsRows()
                && options.interval().equals(Optional.of(Intervals.WEEK));
        if (!(time.format() instanceof YearWeeks)
                && !binsWeeks
                && options.weekStart().isPresent()) {
            throw new InputException("`weeks` would have no effect: " + table.name() + " has no weeks of a year.");
        }
        Optional<Intervals> own = time.format().intervals();
        if (own.isPresent()
                && (cases.find(CaseFile.DATES_MARK).isPresent()
                        || !options.interval()
                                .orElse(own.get().length())
                                .equals(own.get().length()))) {
            throw new InputException((cases.find(CaseFile.DATES_MARK).isPresent() ? "`dates_mark`" : "`interval`")
                    + " cannot apply: each time in " + table.name() + " is a whole "
                    + own.get().noun() + ".");
        }
    }
}
