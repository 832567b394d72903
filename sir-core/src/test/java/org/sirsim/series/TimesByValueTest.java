package org.sirsim.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sirsim.series.IntervalsTest.counts;
import static org.sirsim.series.IntervalsTest.file;

import java.time.LocalDate;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sirsim.InputException;

/** Times under headings that say nothing in English. */
class TimesByValueTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        data_iniSE,SE,n~2021-01-03,202101,12~2021-01-10,202102,20~2021-01-17,202103,33~2021-01-24,202104,50 | | 2021-01-09/7=12 2021-01-16/7=20 2021-01-23/7=33 2021-01-30/7=50
        data_iniSE,SE,n~2021-01-03,202101,12~2021-01-10,202102,20 | time=SE | 2021-01-09/7=12 2021-01-16/7=20
        dag,v,n~2021-01-04,1,1~2021-01-11,2,2~2021-01-18,3,3 | | 2021-01-10/7=1 2021-01-17/7=2 2021-01-24/7=3
        dag,v,n~2021-01-09,202101,1~2021-01-16,202102,2 | | 2021-01-09/7=1 2021-01-16/7=2
        dag,år,v,n~2021-01-09,2021,1,1~2021-01-16,2021,2,2 | time=år,v | 2021-01-09/7=1 2021-01-16/7=2
        dag,v,n~01/03/2021,2021-09,1~08/03/2021,2021-10,2 | | 2021-03-07/7=1 2021-03-14/7=2
        dag,v,n~03/01/2021,2021-09,1~03/08/2021,2021-10,2 | | 2021-03-07/7=1 2021-03-14/7=2
        dag,v,n~2021-01-03,202053,1~2021-01-04,202101,2 | | 2021-01-03/1=1 2021-01-04/1=2
        week_ending,week,n~2021-01-04,1,1~2021-01-11,2,2 | | 2021-01-04/7=1 2021-01-11/7=2
        år,veckonummer,n~2020,52,10~2020,53,20~2021,1,35~2021,2,50 | | 2020-12-27/7=10 2021-01-03/7=20 2021-01-10/7=35 2021-01-17/7=50
        viikko,alue,vuosi,n~1,7,2022,2~52,7,2021,1 | | 2022-01-02/7=1 2022-01-09/7=2
        viikko,vuosi,n~20,2021,1~21,2021,2 | time=viikko,vuosi | 2021-05-23/7=1 2021-05-30/7=2
        rok,miesiąc,n~2020,12,1~2021,1,2 | | 2020-12-31/31=1 2021-01-31/31=2
        年,月,日,n~2020,2,29,1~2020,3,1,2 | | 2020-02-29/1=1 2020-03-01/1=2
        giorno,mese,anno,n~29,2,2020,1~1,3,2020,2 | | 2020-02-29/1=1 2020-03-01/1=2
        SE,n~202112,1~202113,2 | | 2021-03-28/7=1 2021-04-04/7=2
        date,n~202012,1~202101,2 | | 2020-12-31/31=1 2021-01-31/31=2
        v,n~2021-S01,1~2021-S02,2 | | 2021-01-10/7=1 2021-01-17/7=2
        season,year,week,n~2019-20,2020,1,1~2019-20,2020,2,2 | | 2020-01-05/7=1 2020-01-12/7=2
        day,postcode,n~0,201001,1~1,201002,2 | | 0/1=1 1/1=2
        week,size,n~1,1950,1~2,1950,2~3,1950,3 | | 7/7=1 14/7=2 21/7=3
        biweek,n~1,4~2,1 | | 14/14=4 28/14=1
        year,age,n~2019,1,1~2019,2,2~2019,3,4 | sum=true | 2019-12-31/365=7
        tid,n~2010.042,1~2010.125,2~2010.208,3 | | 2010-01-31/31=1 2010-02-28/28=2 2010-03-31/31=3
        tid;n~2010;1~2010,25;2~2010,5;3 | dates_mark=start | 2010-03-31/90=1 2010-06-30/91=2 2010-09-30/92=3
        time,n~2010,1~2010.019,2~2010.038,3 | dates_mark=start | 2010-01-07/7=1 2010-01-14/7=2 2010-01-21/7=3
        time,n~2010,1~2010.038,2~2010.077,3 | dates_mark=end | 2009-12-31/14=1 2010-01-14/14=2 2010-01-28/14=3
        time,n~2020.1612,1~2020.1639,2 | dates_mark=start | 2020-02-29/1=1 2020-03-01/1=2
        kk,n~lokakuu 2020,1~marraskuu 2020,2 | | 2020-10-31/31=1 2020-11-30/30=2
        jour,n~30 juin 2020,1~1 juillet 2020,2 | | 2020-06-30/1=1 2020-07-01/1=2
        día,n~31 de enero de 2020,1~1 de febrero de 2020,2 | | 2020-01-31/1=1 2020-02-01/1=2
        giorno,n~31 mag 2020,1~1 giu 2020,2 | | 2020-05-31/1=1 2020-06-01/1=2
        日付,n~2020年2月29日,1~2020年3月1日,2 | | 2020-02-29/1=1 2020-03-01/1=2
        """)
    void theValuesShowWhatTheTimesAre(String text, String options, String expected) {
        Series series = file(text, options).read("n");
        assertThat(counts(series)).isEqualTo(expected);
        assertThat(series.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        time,n~2010.250,5~2010.333,8~2010.417,13~2010.500,6 | dates_mark = start | 2010-04-30/30=5 2010-05-31/31=8 2010-06-30/30=13 2010-07-31/31=6
        time,n~2010.250,5~2010.333,8 | dates_mark = end | 2010-03-31/31=5 2010-04-30/30=8
        dag,v,n~2015-01-04,201501,1~2015-01-11,201502,2 | dates_mark = start | 2015-01-10/7=1 2015-01-17/7=2
        dag,v,n~2015-01-04,201501,1~2015-01-11,201502,2 | dates_mark = end | 2015-01-04/7=1 2015-01-11/7=2
        SE,data,n~201001,2010-01-06,1~201002,2010-01-13,2 | time = SE | 2010-01-10/7=1 2010-01-17/7=2
        SE,data,n~201001,2010-01-06,1~201002,2010-01-13,2 | dates_mark = end | 2010-01-06/7=1 2010-01-13/7=2
        år,uke,n~2021,20,1~2021,21,2~2021,22,3 | time = år,uke | 2021-05-23/7=1 2021-05-30/7=2 2021-06-06/7=3
        """)
    void aGuessGetsAWarningWhoseAdviceWorks(String text, String advice, String expected) {
        assertThat(file(text, null).read("n").warnings())
                .singleElement()
                .asString()
                .contains("`" + advice + "`");
        Series series = file(text, advice.replace(" ", "")).read("n");
        assertThat(counts(series)).isEqualTo(expected);
        assertThat(series.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        SE,n~202101,1~202102,2 | | `interval = week` | interval=week | 2021-01-10/7=1 2021-01-17/7=2
        SE,n~202101,1~202102,2 | | `interval = month` | interval=month | 2021-01-31/31=1 2021-02-28/28=2
        d,m,å,n~1,3,2020,1~2,3,2020,2 | time=d,m,å | year, month, day | time=å,m,d | 2020-03-01/1=1 2020-03-02/1=2
        """)
    void twoReadingsAreRefusedAndTheAdviceWorks(
            String text, String options, String message, String advised, String expected) {
        assertThatThrownBy(() -> file(text, options).read("n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
        assertThat(counts(file(text, advised).read("n"))).isEqualTo(expected);
    }

    @Test
    void numbersAfterAPointAreNotTakenForAFraction() {
        assertThatThrownBy(
                        () -> file("time,n~2020.01,1~2020.02,2~2020.03,3", null).read("n"))
                .hasMessageContaining("not whole months or weeks apart");
    }

    @Test
    void oneMistypedWeekDoesNotMoveTheOthers() {
        String text = IntStream.range(0, 12)
                .mapToObj(week -> "~" + LocalDate.of(2021, 1, 3).plusWeeks(week) + ","
                        + (week == 5 ? 202116 : 202101 + week) + ",1")
                .collect(Collectors.joining("", "dia,SE,n", ""));
        assertThat(counts(file(text, null).read("n"))).startsWith("2021-01-09/7=1");
    }

    @Test
    void weeksShowEvenIfTheFirstLinesAreAllOfOneWeek() {
        String text = IntStream.range(0, 14 * 300)
                .mapToObj(row -> "~" + (202101 + row / 300) + ",p" + row % 300 + ",1")
                .collect(Collectors.joining("", "SE,place,n", ""));
        assertThat(counts(file(text, "sum=true").read("n")))
                .startsWith("2021-01-10/7=300")
                .endsWith("2021-04-11/7=300");
    }

    @Test
    void twentyYearsOfFiftyTwoStepsKeepToTheCalendar() {
        String text = IntStream.rangeClosed(0, 20 * 52)
                .mapToObj(week -> String.format(Locale.ROOT, "~%.3f,1", 1950 + week / 52.0))
                .collect(Collectors.joining("", "time,n", ""));
        Series series = file(text, "dates_mark=start").read("n");
        assertThat(series.points()).hasSize(20 * 52 + 1);
        LocalDate lastStart = series.firstDate()
                .orElseThrow()
                .plusDays(series.points().get(20 * 52).day() - 6);
        assertThat(lastStart).isBetween(LocalDate.of(1969, 12, 28), LocalDate.of(1970, 1, 5));
    }
}
