package org.sirsim.series.internal.layout;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sirsim.series.internal.times.Dates;
import org.sirsim.series.internal.times.DecimalYears;
import org.sirsim.series.internal.times.YearMonths;
import org.sirsim.series.internal.times.YearWeeks;

/**
 * Finds columns of plain numbers that count as a calendar does, whatever their headings. Ages and codes count too, so the
 * sure sign is a turn: after 12 or 52 comes 1, just as the year goes up.
 *
 * @param dates reads year-month-day
 */
record CalendarColumns(TimeCells cells, Dates dates) {
    private static final Pattern SMALL = Pattern.compile("(0?[1-9]|[1-4]\\d|5[0-3])(\\.0)?");

    List<Integer> years() {
        return cells.columnsOf(cell -> new YearMonths(true).fits(TimeColumn.withoutPoint(cell)));
    }

    private List<Integer> smallNumbers() {
        return cells.columnsOf(SMALL.asMatchPredicate());
    }

    /** Finds a year, a month and a day, side by side, that pass the end of a month. */
    Optional<List<Integer>> yearMonthAndDay() {
        return threeThat(days -> anyStep(days, (day, next) -> next == day + 1 && isFirstOfMonth(next)));
    }

    /** Finds a year and its week or month, which pass a New Year. */
    Optional<List<Integer>> yearAndPart() {
        return twoThat((columns, codes) ->
                anyStep(codes, (code, next) -> YearWeeks.follows(code, next) && code / 100 != next / 100));
    }

    /** Finds a year beside numbers that only count up. A column that is all 2000 is more likely a population. */
    Optional<List<Integer>> withoutATurn() {
        return threeThat(days -> days.size() > 2 && days.get(days.size() - 1) - days.get(0) == days.size() - 1)
                .or(() -> twoThat((columns, codes) -> Math.abs(columns.get(0) - columns.get(1)) == 1
                        && codes.size() > 2
                        && codes.get(0) / 100 == codes.get(codes.size() - 1) / 100
                        && codes.get(0) / 100 != 2000));
    }

    /** Finds a column such as 202101, 202102. */
    Optional<List<Integer>> packed() {
        return cells.columnsOf(YearWeeks::isPacked).stream()
                .map(List::of)
                .filter(column -> mostSteps(codesIn(column), YearWeeks::follows))
                .findFirst();
    }

    /** Finds a column such as 2010.25, 2010.333, with steps that are short and about even. */
    Optional<List<Integer>> decimalYears() {
        return cells.columnsOf(new DecimalYears(Optional.empty())::fits).stream()
                .map(List::of)
                .filter(column -> DecimalYears.areEven(cells.manyTimes(column)))
                .findFirst();
    }

    private Optional<List<Integer>> twoThat(BiPredicate<List<Integer>, List<Integer>> test) {
        return years().stream()
                .flatMap(year -> smallNumbers().stream().map(part -> List.of(year, part)))
                .filter(columns -> {
                    List<Integer> codes = codesIn(columns);
                    return mostSteps(codes, YearWeeks::follows) && test.test(columns, codes);
                })
                // Of a month and a week, the week says more.
                .reduce((one, other) -> codesIn(other).size() > codesIn(one).size() ? other : one);
    }

    private Optional<List<Integer>> threeThat(Predicate<List<Long>> test) {
        List<List<Integer>> orders = new ArrayList<>();
        for (int year : years()) {
            orders.add(List.of(year, year + 1, year + 2));
            orders.add(List.of(year, year - 1, year - 2));
            orders.add(List.of(year, year - 2, year - 1));
        }
        return orders.stream()
                .filter(columns -> smallNumbers().containsAll(columns.subList(1, 3)))
                .filter(columns -> {
                    List<String> times = cells.manyTimes(columns);
                    List<Long> days = times.stream()
                            .flatMap(time -> dates.dayOf(time).stream())
                            .sorted()
                            .toList();
                    return days.size() == times.size()
                            && mostSteps(days, (day, next) -> next == day + 1)
                            && test.test(days);
                })
                .findFirst();
    }

    private static boolean isFirstOfMonth(long day) {
        return LocalDate.ofEpochDay(day).getDayOfMonth() == 1;
    }

    /** Returns year × 100 + week or month, in order, or nothing if a time is not such. */
    private List<Integer> codesIn(List<Integer> columns) {
        List<String> times = cells.manyTimes(columns);
        List<Integer> codes = times.stream()
                .flatMap(time -> YearWeeks.codeOf(time).stream())
                .sorted()
                .toList();
        return codes.size() == times.size() ? codes : List.of();
    }

    private static <T> long steps(List<T> sorted, BiPredicate<T, T> test) {
        return IntStream.range(1, sorted.size())
                .filter(i -> test.test(sorted.get(i - 1), sorted.get(i)))
                .count();
    }

    private static <T> boolean anyStep(List<T> sorted, BiPredicate<T, T> test) {
        return steps(sorted, test) > 0;
    }

    private static <T> boolean mostSteps(List<T> sorted, BiPredicate<T, T> test) {
        return sorted.size() > 1 && 2 * steps(sorted, test) >= sorted.size();
    }
}
