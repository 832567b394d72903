package org.sirsim.series.internal.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.sirsim.internal.tablereader.Cells;
import org.sirsim.internal.tablereader.Columns;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.Prose;
import org.sirsim.internal.tablereader.Table;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.tablereader.TableKind;
import org.sirsim.series.internal.reading.ReadOptions;
import org.sirsim.series.internal.times.Dates;
import org.sirsim.series.internal.times.Headings;
import org.sirsim.series.internal.times.TimeFormat;
import org.sirsim.series.internal.times.TimeFormats;
import org.sirsim.series.internal.times.YearMonths;
import org.sirsim.series.internal.times.YearWeeks;

/**
 * The table of a case file, and which way its times run.
 *
 * @param across how its times are written, if they run across the header
 */
public record Header(Table table, Optional<TimeFormat> across) {
    /** Takes for the header the first line that has the wanted columns or a run of times. */
    public static Header find(TableFile file, String wanted, ReadOptions options) {
        Table usual = Table.of(file, headedBy(line -> namesTheDates(line, file, options)));
        long latest = usual.hasHeader() || usual.sample().isEmpty()
                ? usual.header().number()
                : usual.sample().get(0).number();
        Function<Line, Optional<TimeFormat>> across =
                line -> options.time().isEmpty() && !options.lineList() && line.number() <= latest
                        ? timesIn(line, file, options)
                        : Optional.empty();
        // With no header, a small number is a column's place, and not a cell to look for.
        boolean numbered = !usual.hasHeader() && has(usual.header(), wanted);
        Predicate<Line> named = line -> across.apply(line).isPresent() || (!numbered && has(line, wanted));
        Table table = Table.of(file, headedBy(named));
        if (table.hasHeader() && named.test(table.header())) {
            return new Header(table, across.apply(table.header()));
        }
        if (!wanted.isEmpty()) {
            Columns.sumOf(file, usual.header(), wanted);
        }
        return new Header(usual, Optional.empty());
    }

    private static TableKind headedBy(Predicate<Line> test) {
        return new TableKind() {
            @Override
            public boolean isHeader(Line line) {
                return test.test(line);
            }

            /** A line of dashes is a row here, since a series may have gaps. */
            @Override
            public boolean mayBeHeader(Line line) {
                return !line.cells().stream().allMatch(Cells::isGap);
            }
        };
    }

    private static boolean has(Line line, String wanted) {
        return !wanted.isEmpty() && Columns.terms(wanted, line.cells()).isPresent();
    }

    /** A title may speak of a date too, but is narrower than the table. */
    private static boolean namesTheDates(Line line, TableFile file, ReadOptions options) {
        if (line.filled().stream().noneMatch(cell -> Headings.saysDates(cell) || cell.equalsIgnoreCase(options.time()))
                || line.filled().stream().allMatch(Cells::isNumber)) {
            return false;
        }
        int widest = file.sample().stream()
                .filter(other -> !Prose.isNote(other))
                .mapToInt(Line::width)
                .max()
                .orElse(0);
        return line.cells().size() >= widest
                && file.sample().stream()
                        .filter(other -> other.number() <= line.number() && other.width() == widest)
                        .noneMatch(other -> other.cells().stream().anyMatch(Dates::looksLikeOne));
    }

    private static Optional<TimeFormat> timesIn(Line line, TableFile table, ReadOptions options) {
        List<String> times = line.cells().stream()
                .filter(cell -> Dates.looksLikeOne(cell)
                        || (!cell.matches("\\d+")
                                && (YearWeeks.codeOf(cell).isPresent() || new YearMonths(false).fits(cell))))
                .toList();
        return times.size() < 3 ? Optional.empty() : TimeFormats.of(times, "", table, options);
    }

    public Line line() {
        return table.header();
    }

    /** Hands over the rows of a table whose times run across. A line with only a label heads a section, or is a note. */
    public void forEachRow(Consumer<Line> action) {
        table.forEachRow(line -> !Prose.isNote(line) || line.width() == line().width(), line -> {
            if (line.filled().size() > 1) {
                action.accept(line);
            } else {
                table.leaveOut(line, "a line with no counts");
            }
        });
    }

    /** Returns how many columns come before the times that run across. */
    public int labels() {
        return (int) line().cells().stream()
                .takeWhile(name -> across.isEmpty() || !across.get().fits(name))
                .count();
    }
}
