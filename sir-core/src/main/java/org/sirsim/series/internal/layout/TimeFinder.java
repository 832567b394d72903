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
import org.sirsim.series.internal.times.DatedWeeks;
import org.sirsim.series.internal.times.Dates;
import org.sirsim.series.internal.times.DayNumbers;
import org.sirsim.series.internal.times.DecimalYears;
import org.sirsim.series.internal.times.Headings;
import org.sirsim.series.internal.times.SerialDates;
import org.sirsim.series.internal.times.TimeFormat;
import org.sirsim.series.internal.times.TimeFormats;
import org.sirsim.series.internal.times.WeekNumbers;
import org.sirsim.series.internal.times.YearMonths;
import org.sirsim.series.internal.times.YearWeeks;

/** Finds the time among the columns of a header, by their values and their headings. */
public final class TimeFinder {
    private final TableFile table;
    private final Line header;
    private final ReadOptions options;
    private final List<Integer> counts;
    private final Remarks remarks;
    private final TimeCells cells;
    private final CalendarColumns calendar;

    /** Takes the columns that hold the counts, which cannot be the time. */
    public TimeFinder(TableFile table, Line header, ReadOptions options, List<Integer> counts, Remarks remarks) {
        this.table = table;
        this.header = header;
        this.options = options;
        this.counts = counts;
        this.remarks = remarks;
        cells = new TimeCells(table, header, counts);
        calendar = new CalendarColumns(cells, new Dates(table, "y-m-d"));
    }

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
                .or(calendar::yearMonthAndDay)
                .or(() -> named(Headings::saysDays).filter(column -> !DecimalYears.areAll(numbersIn(column))))
                .or(() -> named(Headings::saysYears, Headings::saysWeeks))
                .or(() -> named(Headings::saysYears, Headings::saysMonths))
                .or(() -> named(Headings::saysDates))
                .or(() -> named(Headings::saysFortnights))
                .or(calendar::yearAndPart)
                .or(calendar::packed)
                .or(() -> named(Headings::saysWeeks))
                .or(() -> named(Headings::saysDays))
                .or(calendar::decimalYears)
                .or(this::guessed)
                .or(() -> named(Headings::saysMonths))
                .or(() -> named(Headings::saysYears));
    }

    /** Takes a year and the numbers beside it, with a warning. Where rows are added up by year, those may well be groups. */
    private Optional<List<Integer>> guessed() {
        Optional<List<Integer>> found = calendar.withoutATurn()
                .filter(columns -> !options.addsRows() || !Headings.saysYears(header.cell(columns.get(0))));
        found.ifPresent(columns -> remarks.warn(nameOf(columns).replace(",", " and ") + " look like a year and its "
                + (columns.size() == 2 ? "weeks or months" : "months and days")
                + ", and are read so. If that is right, give `time = " + nameOf(columns)
                + "`. If not, name the column of times with `time`."));
        return found;
    }

    /** Lists the columns whose cells are dates, or say that they are weeks or months. */
    public List<Integer> datedColumns() {
        return IntStream.range(0, header.cells().size())
                .filter(column ->
                        !counts.contains(column) && shown(List.of(column)).isPresent())
                .filter(column -> Headings.saysWeeks(header.cell(column))
                        || Headings.saysMonths(header.cell(column))
                        || !areSeasons(List.of(column)))
                .boxed()
                .toList();
    }

    private boolean areSeasons(List<Integer> column) {
        return cells.firstTimes(column).stream().anyMatch(TimeFormats::isSeason)
                && cells.manyTimes(column).stream().allMatch(TimeFormats::isSeason);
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

    private List<String> numbersIn(List<Integer> columns) {
        return cells.firstTimes(columns).stream()
                .filter(text -> text.matches("(?i)(k?w|week)? ?\\d.*"))
                .toList();
    }

    private Optional<TimeFormat> shown(List<Integer> columns) {
        return TimeFormats.of(cells.firstTimes(columns), nameOf(columns), table, options);
    }

    private TimeColumn stated(List<Integer> given) {
        List<Integer> columns = given.size() == 1 ? given : largestFirst(given);
        if (columns.size() > 1 && columns.stream().map(header::cell).anyMatch(Headings::saysFortnights)) {
            throw table.error(
                    header.number(),
                    "fortnights of a year have no agreed dates. Number them straight on from year to year, or add a column of dates.");
        }
        TimeFormat format = shown(columns).orElseGet(() -> numbered(columns));
        TimeColumn time = new TimeColumn(columns, nameOf(columns), format);
        DateBesideWeek both = new DateBesideWeek(table, header, options, cells, remarks);
        if (format instanceof Dates) {
            return both.settleDates(time);
        }
        return TimeFormats.mayBeWeeks(format) ? both.settleWeeks(time) : time;
    }

    /** Puts the year first, and a month before its day. */
    private List<Integer> largestFirst(List<Integer> given) {
        List<Integer> years = calendar.years();
        List<Integer> columns = given.stream()
                .sorted(Comparator.comparing(
                                (Integer column) -> !Headings.saysYears(header.cell(column)) && !years.contains(column))
                        .thenComparing(column -> !Headings.saysMonths(header.cell(column)))
                        .thenComparing(column -> given.size() == 3 && passesTwelve(column)))
                .toList();
        if (columns.size() == 3
                && !columns.get(0).equals(given.get(0))
                && !Headings.saysMonths(header.cell(columns.get(1)))
                && !passesTwelve(columns.get(2))) {
            throw table.error(
                    header.number(),
                    "nothing shows which of " + nameOf(given)
                            + " is the month. Give `time` in the order year, month, day.");
        }
        return columns;
    }

    private boolean passesTwelve(int column) {
        return cells.manyTimes(List.of(column)).stream()
                .anyMatch(text -> DatedWeeks.weekOf(text).orElse(0) > 12);
    }

    /** Tells what plain numbers stand for. */
    private TimeFormat numbered(List<Integer> columns) {
        String name = nameOf(columns);
        List<String> times = numbersIn(columns);
        if (columns.size() > 1 && !times.isEmpty()) {
            throw table.error(
                    header.number(), name + " must be a year with its week, its month, or its month and day.");
        }
        if (DecimalYears.areAll(times)
                || (!times.isEmpty()
                        && times.stream().allMatch(new YearMonths(true)::fits)
                        && DecimalYears.areAll(cells.manyTimes(columns)))) {
            return new DecimalYears(options.interval());
        }
        if (!times.isEmpty()
                && times.stream().allMatch(YearWeeks::isPacked)
                && cells.manyTimes(columns).stream().allMatch(YearWeeks::isPacked)) {
            return TimeFormats.weeksOrMonths(name, table, options);
        }
        // Under a heading such as "day", a number is a row unless it is far too large for one.
        int earliest = Headings.saysDates(name) ? 1901 : 1950;
        if (!times.isEmpty() && times.stream().allMatch(text -> SerialDates.looksLikeOne(text, earliest))) {
            return new SerialDates(table.dateOffset());
        }
        if (times.isEmpty() || (Headings.saysDates(name) && options.time().isEmpty())) {
            return Headings.saysDays(name) ? new DayNumbers() : new Dates(table, options.dateFormat());
        }
        if (Headings.saysMonths(name) || Headings.saysWeeks(name) || Headings.saysFortnights(name)) {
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
