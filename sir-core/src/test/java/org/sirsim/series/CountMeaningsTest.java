package org.sirsim.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sirsim.series.IntervalsTest.counts;
import static org.sirsim.series.IntervalsTest.file;

import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sirsim.series.internal.RunningTotals;

/** Running totals, corrections, sums that count people twice, and dates that are out of step. */
class CountMeaningsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        day,n~0,10~1,13~2,20 | | 1/1=3 2/1=7
        day,n~0,0.1~1,0.3 | | 1/1=0.2
        day,n~0,10~1,13~2,20~3,21 | start=2 | 2/1=7 3/1=1
        day,n~0,10~1,~2,20~3,21 | start=2 | 2/2=10 3/1=1
        day,n~0,~1,10~2,~3,20~4,21~7,30 | | 3/2=10 4/1=1 7/3=9
        day,n~0,10~1,~2,20~4,21~5, | missing=zero | 1/1=0 2/1=10 3/1=0 4/1=1
        date,n~2021-01-03,5~2021-01-10,12~2021-01-24,30 | | 2021-01-10/7=7 2021-01-24/14=18
        week_start,n~2021-01-04,5~2021-01-11,12~2021-01-25,30 | | 2021-01-17/7=7 2021-01-31/14=18
        week,n~2021-W01,5~2021-W02,12~2021-W03,30 | missing=zero | 2021-01-17/7=7 2021-01-24/7=18
        date,n~2021-01-01,1~2021-01-04,3~2021-01-09,7~2021-01-15,8~2021-01-17,9 | | 2021-01-04/3=2 2021-01-09/5=4 2021-01-15/6=1 2021-01-17/2=1
        day,n~0,1~3,~5,7~9,8 | interval=irregular | 5/5=6 9/4=1
        date,n~2021-01-01,1~2021-01-02,3~2021-01-03,7~2021-01-05,8~2021-01-10,20 | interval=week;sum=true | 2021-01-03/2=6 2021-01-10/7=13
        day,a,n~0,x,1~0,y,10~1,x,2~2,x,3~2,y,15 | sum=true | 2/2=7
        place,1/22/20,1/23/20,1/24/20~n,1,4,9 | | 2020-01-23/1=3 2020-01-24/1=5
        day,n~0,0~1,10~2,40~3,20~4,25 | corrections=zero | 1/1=10 2/1=30 3/1=0 4/1=5
        day,n~0,0~1,10~2,40~3,20~4,25 | corrections=spread | 1/1=5 2/1=15 3/1=0 4/1=5
        """)
    void aRunningTotalGivesTheCountsSinceTheTotalBefore(String text, String options, String expected) {
        assertThat(counts(file(text, options).with(CaseFile.CUMULATIVE, true).read("n")))
                .isEqualTo(expected);
    }

    @Test
    void whatCannotBeARunningTotalIsNotTakenForOneInSilence() {
        assertThatThrownBy(() -> file("day,n~0,5", "cumulative=true").read("n")).hasMessageContaining("two totals");
        assertThatThrownBy(() -> file("date~2021-01-01", "cumulative=true;line_list=true")
                        .read(""))
                .hasMessageContaining("`line_list`");
        assertThat(file("day,n~0,5~1,20~2,9~3,4", "cumulative=true;corrections=zero")
                        .read("n")
                        .warnings())
                .singleElement()
                .asString()
                .contains("leave out `cumulative`");
    }

    @Test
    void correctionsAreSpreadOneAfterAnother() {
        assertThat(counts(file("day,n~0,8~1,24~2,-16~3,~4,16~5,-8", "corrections=spread")
                        .read("n")))
                .isEqualTo("0/1=3 1/1=9 2/1=0 4/1=12 5/1=0");
        Series tooLarge = file("day,n~0,3~1,-5~2,4", "corrections=spread").read("n");
        assertThat(counts(tooLarge)).isEqualTo("0/1=0 1/1=0 2/1=4");
        assertThat(tooLarge.warnings()).singleElement().asString().contains("2 of it is left out");
    }

    @Test
    void growingCountsAreNotTakenForARunningTotal() {
        double[] weekends = IntStream.range(0, 40)
                .mapToDouble(day -> Math.exp(0.2 * day) * (day % 7 == 6 ? 0.7 : 1))
                .toArray();
        double[] pastItsPeak = IntStream.range(0, 40)
                .mapToDouble(day -> 2000 - Math.pow(day - 37, 2))
                .toArray();
        assertThat(RunningTotals.looksLikeOne(Series.of("cases", weekends))).isFalse();
        assertThat(RunningTotals.looksLikeOne(Series.of("cases", pastItsPeak))).isFalse();
        assertThat(RunningTotals.looksLikeOne(Series.of("total", 1, 9, 8, 20, 31)))
                .isTrue();
        assertThat(RunningTotals.looksLikeOne(
                        file("day,total~0,1~1,2~2,4~3,8", "cumulative=true").read("total")))
                .isFalse();
    }

    /** Takes rows such as "North,30", and repeats them on each day with counts that grow. */
    private static String table(String header, String rows, int days) {
        return IntStream.range(0, days)
                .boxed()
                .flatMap(day -> Stream.of(rows.split(" ", 0)).map(row -> {
                    int last = row.lastIndexOf(',') + 1;
                    return "~" + day + "," + row.substring(0, last) + Integer.parseInt(row.substring(last)) * (day + 1);
                }))
                .collect(Collectors.joining("", "day," + header + ",n", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        place | A,30 B,50 Land,84 | place=Land | 84
        place | A,30 B,50 Total,100 | place=Total | 100
        code,place | 1,A,30 2,B,50 0,Land,80 | place=Land | 80
        place | A,30 B,50 ,80 | place= | 80
        place | Land,80 A,30 B,50 A1,10 A2,20 B1,50 | place=Land | 80
        kind,place | state,A,30 state,B,50 town,A1,10 town,A2,20 town,B1,48 | kind=state | 80
        sex,age | m,young,10 m,old,20 f,young,15 f,old,25 both,young,25 both,old,45 | sex=both | 70
        """)
    void aTotalAmongItsPartsIsNamed(String header, String rows, String filter, double firstDay) {
        String text = table(header, rows, 8);
        assertThat(file(text, "sum=true").read("n").warnings())
                .singleElement()
                .asString()
                .contains("`where = \"" + filter + "\"`");
        Series right = file(text, "sum=true;where=" + filter).read("n");
        assertThat(right.warnings()).isEmpty();
        assertThat(right.points().get(0).value()).isEqualTo(firstDay);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sex | m,100 f,102 unknown,1
        sex,age | m,young,10 m,old,30 f,young,13 f,old,27
        place | A,50 B,50 C,50
        place | A,40 B,30 C,20 D,5
        """)
    void partsOfLikeSizeAreNoTotal(String header, String rows) {
        assertThat(file(table(header, rows, 8), "sum=true").read("n").warnings())
                .isEmpty();
    }

    @Test
    void aTotalIsFoundInALongFileAndAcrossAWideOne() {
        assertThat(file(table("place", "A,3 B,5 Land,8", 40_000), "sum=true")
                        .read("n")
                        .warnings())
                .singleElement()
                .asString()
                .contains("place!=Land");
        assertThat(file("place,1/22/20,1/23/20,1/24/20~A,10,20,30~B,5,9,20~Land,15,30,51", "sum=true")
                        .read("cases")
                        .warnings())
                .singleElement()
                .asString()
                .contains("place!=Land");
    }

    private static String dated(int rows, IntFunction<LocalDate> date) {
        return IntStream.range(0, rows)
                .mapToObj(row -> "~" + date.apply(row) + "," + (row + 1))
                .collect(Collectors.joining("", "date,n", ""));
    }

    @ParameterizedTest
    @CsvSource({"0, 2", "0, -2", "1, -4", "260, 1", "260, 6", "519, -3", "519, 3"})
    void oneStrayDateInTenYearsOfWeeksIsNamedAndMended(int row, int shift) {
        IntFunction<LocalDate> weeks = week -> LocalDate.of(2011, 1, 2).plusWeeks(week);
        String text = dated(520, week -> weeks.apply(week).plusDays(week == row ? shift : 0));
        assertThat(file(text, null).read("n").warnings())
                .singleElement()
                .asString()
                .contains(weeks.apply(row).plusDays(shift) + " is out of step", "`interval = week`");
        assertThat(counts(file(text, "interval=week").read("n")))
                .isEqualTo(counts(file(dated(520, weeks), null).read("n")));
    }

    @Test
    void aStrayMonthIsMendedAndAStrayWithNoPlaceIsLeftOut() {
        IntFunction<LocalDate> months = month -> LocalDate.of(2020, 1, 1).plusMonths(month);
        for (String mark : List.of("start", "end")) {
            IntFunction<LocalDate> dates = month -> months.apply(month).minusDays(mark.equals("end") ? 1 : 0);
            String text = dated(12, month -> dates.apply(month).plusDays(month == 4 ? 9 : 0));
            assertThatThrownBy(() -> file(text, "dates_mark=" + mark).read("n"))
                    .hasMessageContaining("`interval = month`");
            assertThat(counts(file(text, "interval=month;dates_mark=" + mark).read("n")))
                    .isEqualTo(
                            counts(file(dated(12, dates), "dates_mark=" + mark).read("n")));
        }
        Series series =
                file("day,n~7,1~14,2~16,9~21,3~28,4~35,5", "interval=week").read("n");
        assertThat(counts(series)).isEqualTo("7/7=1 14/7=2 21/7=3 28/7=4 35/7=5");
        assertThat(series.warnings()).singleElement().asString().contains("day 16 is left out");
    }
}
