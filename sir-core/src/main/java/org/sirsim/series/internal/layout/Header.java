package org.sirsim.series.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sirsim.InputException;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.text.Words;
import org.sirsim.series.internal.reading.ReadOptions;
import org.sirsim.series.internal.times.Dates;
import org.sirsim.series.internal.times.Headings;
import org.sirsim.series.internal.times.TimeFormat;
import org.sirsim.series.internal.times.TimeFormats;
import org.sirsim.series.internal.times.YearMonths;
import org.sirsim.series.internal.times.YearWeeks;

/**
 * The header of a case file, below any title.
 *
 * @param across how its times are written, if they run across it
 */
public record Header(Line line, Optional<TimeFormat> across) {
    private static final int LATEST = 30;

    /** Finds the first line that has the wanted columns or a run of times. With none wanted, it is the first of the widest, preferring one that names the dates. */
    public static Header find(TableFile table, String wanted, ReadOptions options) {
        List<Line> top =
                table.sample().subList(0, Math.min(LATEST, table.sample().size()));
        int widest = top.stream().mapToInt(line -> line.filled().size()).max().orElseThrow();
        List<Line> wide = top.stream()
                .filter(line -> line.filled().size() == widest
                        || (line.filled().size() > 2 && line.cells().size() >= widest))
                .toList();
        Line usual = wide.stream()
                .filter(line -> line.cells().stream()
                        .anyMatch(cell ->
                                Headings.saysDates(cell) || (!cell.isEmpty() && cell.equalsIgnoreCase(options.time()))))
                .filter(line -> wide.stream()
                        .noneMatch(earlier -> earlier.number() < line.number()
                                && earlier.cells().stream().anyMatch(Dates::looksLikeOne)))
                .findFirst()
                .orElse(wide.get(0));
        for (Line line : top) {
            boolean title = line.filled().size() == 1 && widest > 1;
            Optional<TimeFormat> across =
                    options.time().isEmpty() && !options.lineList() && line.number() <= usual.number()
                            ? timesIn(line, table, options)
                            : Optional.empty();
            if (across.isPresent()
                    || (!title
                            && !wanted.isEmpty()
                            && terms(wanted, line.cells()).isPresent())) {
                return new Header(line, across);
            }
        }
        if (!wanted.isEmpty()) {
            throw missing(
                    table,
                    usual,
                    Stream.of(wanted.split("\\+", -1))
                            .map(String::strip)
                            .filter(term -> Words.indexOf(term, usual.cells()) < 0)
                            .findFirst()
                            .orElse(wanted));
        }
        return new Header(usual, Optional.empty());
    }

    private static Optional<TimeFormat> timesIn(Line line, TableFile table, ReadOptions options) {
        List<String> times = line.cells().stream()
                .filter(cell -> Dates.looksLikeOne(cell)
                        || (!cell.matches("\\d+")
                                && (YearWeeks.codeOf(cell).isPresent() || new YearMonths(false).fits(cell))))
                .toList();
        return times.size() < 3 ? Optional.empty() : TimeFormats.of(times, "", table, options);
    }

    /** Splits "a+b" into known names. A name may have a + of its own, as "65+" has. */
    public static Optional<List<String>> terms(String sum, List<String> known) {
        if (Words.indexOf(sum, known) >= 0) {
            return Optional.of(List.of(known.get(Words.indexOf(sum, known))));
        }
        List<String> terms = new ArrayList<>();
        for (int start = 0; start <= sum.length(); ) {
            int end = sum.length();
            while (end > start
                    && (sum.substring(start, end).isBlank() || Words.indexOf(sum.substring(start, end), known) < 0)) {
                end = sum.lastIndexOf('+', end - 1);
            }
            if (end <= start) {
                return Optional.empty();
            }
            terms.add(known.get(Words.indexOf(sum.substring(start, end), known)));
            start = end + 1;
        }
        return Optional.of(terms);
    }

    public static int indexOf(TableFile table, Line header, String column) {
        int index = Words.indexOf(column, header.cells());
        if (index < 0) {
            throw missing(table, header, column);
        }
        if (header.cells().lastIndexOf(header.cell(index)) != index) {
            throw table.error(header.number(), "two columns are named " + Words.quote(column) + ". Rename one.");
        }
        return index;
    }

    private static InputException missing(TableFile table, Line header, String column) {
        List<String> names = header.filled().stream()
                .filter(name -> !Dates.looksLikeOne(name))
                .map(Words::quote)
                .toList();
        String nearest = Words.didYouMean(column, header.filled());
        return table.error(
                header.number(),
                "there is no column " + Words.quote(column) + "."
                        + (nearest.isEmpty() ? " Choose from " + Words.either(names) + "." : nearest));
    }

    /** Tells whether a line lies below this one, and is not a repeat of it as joined files have. */
    public boolean isAbove(Line other) {
        return other.number() > line.number() && !other.cells().equals(line.cells());
    }

    /** Returns how many columns come before the times that run across. */
    public int labels() {
        return (int) line.cells().stream()
                .takeWhile(name -> across.isEmpty() || !across.get().fits(name))
                .count();
    }
}
