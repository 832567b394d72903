package org.sirsim.series.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sirsim.internal.tablereader.Columns;
import org.sirsim.internal.tablereader.Line;
import org.sirsim.internal.tablereader.TableFile;
import org.sirsim.internal.text.Words;
import org.sirsim.series.internal.reading.ReadOptions;
import org.sirsim.series.internal.reading.Remarks;
import org.sirsim.series.internal.times.Dates;
import org.sirsim.series.internal.times.DayNumbers;
import org.sirsim.series.internal.times.Headings;
import org.sirsim.series.internal.times.SerialDates;
import org.sirsim.series.internal.times.TimeFormat;
import org.sirsim.series.internal.times.TimeFormats;
import org.sirsim.series.internal.times.WeekNumbers;
import org.sirsim.series.internal.times.YearMonths;

/**
 * Finds the time among the columns of a header.
 *
 * @param counts the columns that hold the counts
 */
public record TimeFinder(TableFile table, Line header, ReadOptions options, List<Integer> counts, Remarks remarks) {
    public TimeColumn find() {
        String wanted = options.time();
        if (!wanted.isEmpty()) {
            List<String> names = Words.indexOf(wanted, header.cells()) >= 0
                    ? List.of(wanted)
                    : List.of(wanted.split("\\s*,\\s*", -1));
            return stated(names.stream()
                    .map(name -> Columns.indexOf(table, header, name))
                    .toList());
        }
        List<Integer> dated = datedColumns();
        if (dated.size() > 1 && options.lineList()) {
            throw table.error(
                    header.number(),
                    "a case could be dated by "
                            + Words.either(dated.stream()
                                    .map(column -> "`time = " + header.cell(column) + "`")
                                    .toList())
                            + ". Give one.");
        }
        Optional<List<Integer>> found = likeliest(dated);
        if (found.isEmpty()) {
            return new TimeColumn(List.of(), "", new DayNumbers());
        }
        if (dated.size() > 1 || found.get().size() > 1) {
            remarks.note("the time is taken from " + nameOf(found.get()).replace(",", " and ")
                    + ". To choose, give `time`.");
        }
        return stated(found.get());
    }

    /** Lists the columns that could give the time. */
    public List<Integer> timeColumns() {
        return Stream.concat(datedColumns().stream(), likeliest(datedColumns()).orElse(List.of()).stream())
                .toList();
    }

    private Optional<List<Integer>> likeliest(List<Integer> dated) {
        // A day says more than the week that it is in.
        return dated.stream()
                .filter(column -> shown(List.of(column)).orElseThrow() instanceof Dates)
                .findFirst()
                .or(() -> dated.stream().findFirst())
                .map(List::of)
                .or(() -> named(
                        Headings::saysYears,
                        Headings::saysMonths,
                        name -> Words.fold(name).equals("day")))
                .or(() -> named(Headings::saysDays))
                .or(() -> named(Headings::saysYears, Headings::saysWeeks))
                .or(() -> named(Headings::saysYears, Headings::saysMonths))
                .or(() -> named(Headings::saysDates))
                .or(() -> named(Headings::saysWeeks))
                .or(() -> named(Headings::saysMonths))
                .or(() -> named(Headings::saysYears));
    }

    /** Lists the columns whose cells are dates, or say that they are weeks or months. */
    public List<Integer> datedColumns() {
        return IntStream.range(0, header.cells().size())
                .filter(column ->
                        !counts.contains(column) && shown(List.of(column)).isPresent())
                .boxed()
                .toList();
    }

    @SafeVarargs
    private Optional<List<Integer>> named(Predicate<String>... tests) {
        List<Integer> columns = new ArrayList<>();
        for (Predicate<String> test : tests) {
            IntStream.range(0, header.cells().size())
                    .filter(column -> !counts.contains(column) && test.test(header.cell(column)))
                    .filter(column -> Headings.saysDates(header.cell(column)) || isTimeLike(column))
                    .findFirst()
                    .ifPresent(columns::add);
        }
        return columns.size() == tests.length ? Optional.of(columns) : Optional.empty();
    }

    /** Keeps "cases this week" from being taken for the weeks. */
    private boolean isTimeLike(int column) {
        return Headings.saysDays(header.cell(column))
                || Words.fold(header.cell(column)).split("_", 0).length <= 2;
    }

    private String nameOf(List<Integer> columns) {
        return columns.stream().map(header::cell).collect(Collectors.joining(","));
    }

    private List<String> times(List<Integer> columns) {
        return table.sample().stream()
                .filter(line -> line.number() > header.number())
                .map(line -> TimeColumn.join(columns, line))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private Optional<TimeFormat> shown(List<Integer> columns) {
        return TimeFormats.of(times(columns), nameOf(columns), table, options);
    }

    private TimeColumn stated(List<Integer> given) {
        List<Integer> columns = given.stream()
                .sorted(Comparator.comparingInt(column ->
                        Headings.saysYears(header.cell(column)) ? 0 : Headings.saysMonths(header.cell(column)) ? 1 : 2))
                .toList();
        return new TimeColumn(columns, nameOf(columns), shown(columns).orElseGet(() -> numbered(columns)));
    }

    /** Tells what plain numbers stand for. */
    private TimeFormat numbered(List<Integer> columns) {
        String name = nameOf(columns);
        List<String> times = times(columns).stream()
                .filter(text -> text.matches("(?i)(k?w|week)? ?\\d.*"))
                .toList();
        if (columns.size() > 1 && !times.isEmpty()) {
            throw table.error(
                    header.number(), name + " must be a year with its week, its month, or its month and day.");
        }
        // Under a heading such as "day", a number is a row unless it is far too large for one.
        int earliest = Headings.saysDates(name) ? 1901 : 1950;
        if (!times.isEmpty() && times.stream().allMatch(text -> SerialDates.looksLikeOne(text, earliest))) {
            return new SerialDates();
        }
        if (times.isEmpty() || (Headings.saysDates(name) && options.time().isEmpty())) {
            return Headings.saysDays(name) ? new DayNumbers() : new Dates(table, options.dateFormat());
        }
        if (Headings.saysMonths(name) || Headings.saysWeeks(name)) {
            Optional<List<Integer>> year = named(Headings::saysYears);
            boolean manyYears = year.isPresent()
                    && options.filters().stream().noneMatch(filter -> Headings.saysYears(filter.getKey()))
                    && options.addsRows();
            if (Headings.saysMonths(name) || manyYears) {
                throw table.error(
                        header.number(),
                        name + " needs its year too, as in `time = "
                                + year.map(this::nameOf).orElse("YEAR") + "," + name + "`.");
            }
            return new WeekNumbers(table, name);
        }
        return Headings.saysYears(name) && times.stream().allMatch(new YearMonths(true)::fits)
                ? new YearMonths(true)
                : new DayNumbers();
    }
}
