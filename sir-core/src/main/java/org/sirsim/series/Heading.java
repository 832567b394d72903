package org.sirsim.series;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sirsim.InputException;
import org.sirsim.text.internal.TableFile;
import org.sirsim.text.internal.TextFile;
import org.sirsim.text.internal.Words;

/**
 * The header of a case file, and where it keeps the time.
 *
 * @param time the column of dates or day numbers; -1 if the dates run across the header, or if there is none
 */
record Heading(TableFile.Line line, int time, Kind kind) {
    enum Kind {
        DATES_DOWN,
        DATES_ACROSS,
        DAY_NUMBERS,
        NO_TIME
    }

    private static final int LATEST = 30;
    private static final List<String> TIME_NAMES = List.of("day", "days", "time", "t", "row", "giorno", "giorni");
    private static final List<String> DATE_NAMES = List.of("date", "data", "daterep", "datum", "fecha");

    /** Finds the header, below any title: the first line that has the wanted column or a run of dates. */
    static Heading find(TableFile table, String column, String timeColumn) {
        List<TableFile.Line> top =
                table.sample().subList(0, Math.min(LATEST, table.sample().size()));
        int widest = top.stream().mapToInt(line -> line.filled().size()).max().orElseThrow();
        for (TableFile.Line line : top) {
            boolean title = line.filled().size() == 1 && widest > 1;
            if (line.cells().stream().filter(Dates::looksLikeOne).count() >= 3 && timeColumn.isEmpty()) {
                return new Heading(line, -1, Kind.DATES_ACROSS);
            }
            if (!title && Words.indexOf(column, line.cells()) >= 0) {
                return downwards(table, line, timeColumn);
            }
        }
        throw missing(
                table.file(),
                top.stream()
                        .filter(line -> line.filled().size() == widest)
                        .findFirst()
                        .orElseThrow(),
                column);
    }

    private static Heading downwards(TableFile table, TableFile.Line header, String timeColumn) {
        List<TableFile.Line> below = table.sample().stream()
                .filter(line -> line.number() > header.number())
                .toList();
        IntPredicate hasDates = column -> 2
                        * below.stream()
                                .filter(line -> Dates.looksLikeOne(line.cell(column)))
                                .count()
                >= Math.max(1, below.size());
        int time = !timeColumn.isEmpty()
                ? indexOf(table.file(), header, timeColumn)
                : IntStream.range(0, header.cells().size())
                        .filter(hasDates)
                        .findFirst()
                        .orElseGet(() -> Stream.concat(TIME_NAMES.stream(), DATE_NAMES.stream())
                                .mapToInt(name -> Words.indexOf(name, header.cells()))
                                .filter(index -> index >= 0)
                                .findFirst()
                                .orElse(-1));
        boolean dated = time >= 0
                && (hasDates.test(time)
                        || (timeColumn.isEmpty() && DATE_NAMES.contains(Words.fold(header.cell(time)))));
        return new Heading(header, time, time < 0 ? Kind.NO_TIME : dated ? Kind.DATES_DOWN : Kind.DAY_NUMBERS);
    }

    boolean isDated() {
        return kind == Kind.DATES_DOWN || kind == Kind.DATES_ACROSS;
    }

    static int indexOf(TextFile file, TableFile.Line header, String column) {
        int index = Words.indexOf(column, header.cells());
        if (index < 0) {
            throw missing(file, header, column);
        }
        if (header.cells().lastIndexOf(header.cell(index)) != index) {
            throw file.error(header.number(), "two columns are named " + Words.quote(column) + ". Rename one.");
        }
        return index;
    }

    private static InputException missing(TextFile file, TableFile.Line header, String column) {
        List<String> names = header.filled().stream()
                .filter(name -> !Dates.looksLikeOne(name))
                .map(Words::quote)
                .toList();
        String nearest = Words.didYouMean(column, header.filled());
        return file.error(
                header.number(),
                "there is no column " + Words.quote(column) + "."
                        + (nearest.isEmpty() ? " Choose from " + Words.either(names) + "." : nearest));
    }
}
