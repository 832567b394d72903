package org.sirsim.series;

import java.util.List;
import java.util.Optional;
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
import org.sirsim.series.internal.layout.Tallies;
import org.sirsim.series.internal.layout.TimeColumn;
import org.sirsim.series.internal.layout.TimeFinder;
import org.sirsim.series.internal.layout.WideTable;
import org.sirsim.series.internal.reading.ReadOptions;
import org.sirsim.series.internal.reading.Remarks;
import org.sirsim.series.internal.times.Dates;
import org.sirsim.series.internal.times.Headings;
import org.sirsim.series.internal.times.Intervals;
import org.sirsim.series.internal.times.YearWeeks;

/** Reads one series out of a case file: finds its cells, adds them up by time, and makes counts over intervals of them. */
final class SeriesReader {
    private final TableFile table;
    private final CaseFile cases;
    private final ReadOptions options;
    private final String column;
    private final Remarks remarks;

    private SeriesReader(TableFile table, CaseFile cases, String column) {
        this.table = table;
        this.cases = cases;
        options = cases.options();
        this.column = column;
        remarks = new Remarks(table.name());
    }

    static Series read(InputFile file, CaseFile cases, String column) {
        if (!file.isZip() || !cases.textOf(CaseFile.SHEET).isEmpty()) {
            return new SeriesReader(
                            TableFile.of(file, cases.textOf(CaseFile.SHEET), Comments.UNLIKE_ROWS), cases, column)
                    .read();
        }
        Workbook workbook = new Workbook(file);
        List<String> holding = workbook.sheets().stream()
                .filter(sheet -> holds(TableFile.of(workbook, sheet), column, cases.options()))
                .toList();
        SeriesReader reader = new SeriesReader(
                TableFile.of(workbook, workbook.choose(holding.size() == 1 ? holding.get(0) : "")), cases, column);
        if (workbook.sheets().size() > 1) {
            reader.remarks.note("this is the only sheet with " + Words.quote(column) + ".");
        }
        return reader.read();
    }

    private static boolean holds(TableFile table, String column, ReadOptions options) {
        try {
            Header.find(table, column, options);
            return true;
        } catch (InputException absent) {
            return false;
        }
    }

    private Series read() {
        boolean lineList = options.lineList();
        if (lineList && options.sum()) {
            throw new InputException("`sum` would have no effect with `line_list`, which counts the rows.");
        }
        Header header = Header.find(table, lineList && !holds(table, column, options) ? "" : column, options);
        RowFilter filter = new RowFilter(table, header.line(), options);
        Tallies tallies = new Tallies(table, header, filter, options);
        TimeColumn time;
        if (header.across().isPresent()) {
            time = new TimeColumn(List.of(), "", header.across().get());
            new WideTable(table, header, filter).read(column, options.addsRows(), tallies, remarks);
        } else {
            List<Integer> counts = lineList ? List.of() : countsIn(header.line());
            time = lineList
                    ? timeOfCases(header.line())
                    : new TimeFinder(table, header.line(), options, counts, remarks).find();
            new LongTable(table, header, time, counts, filter, tallies).read(remarks);
        }
        filter.where().warnOfIdle();

        refuseIdle(time);
        cases.find(CaseFile.DATES_MARK).ifPresent(mark -> time.format().takeMark(mark == CaseFile.Mark.START));
        time.format().settle(remarks);
        String name = lineList ? "cases" : column;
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
                        || new TimeFinder(table, header, options, List.of(), remarks)
                                .datedColumns()
                                .contains(named));
        String stated = options.time();
        if (dates && !stated.isEmpty() && Words.indexOf(stated, header.cells()) != named) {
            throw new InputException("A case is dated by `time = " + stated + "` or by " + column + ", not by both.");
        }
        if (named >= 0 && !dates && Words.indexOf(stated, header.cells()) != named) {
            remarks.warn("each row counts as one case, whatever it has in " + column
                    + ". To add that column up, give `sum` instead of `line_list`.");
        }
        TimeColumn time =
                new TimeFinder(table, header, dates ? options.withTime(column) : options, List.of(), remarks).find();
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
