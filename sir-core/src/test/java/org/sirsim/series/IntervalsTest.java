package org.sirsim.series;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sirsim.InputException;
import org.sirsim.internal.io.InputFile;
import org.sirsim.internal.text.Numbers;
import org.sirsim.parameter.internal.Origin;
import org.sirsim.parameter.internal.Settings;
import org.sirsim.series.internal.SeriesOptions;

/** Counts over weeks and months, sums, line lists, and the files that they come in. */
class IntervalsTest {
    @TempDir
    Path folder;

    /** Takes lines that ~ sets apart, and options such as "sum=true;time=year,week". */
    static CaseFile file(String text, String options) {
        CaseFile file = CaseFile.of(
                "cases.csv", new ByteArrayInputStream(text.replace('~', '\n').getBytes(UTF_8)));
        for (String option : options == null ? new String[0] : options.split(";", 0)) {
            String[] pair = option.split("=", 2);
            file = SeriesOptions.apply(
                    Settings.parse(SeriesOptions.keys(), Map.of(pair[0], pair[1]), Origin.NOWHERE), file);
        }
        return file;
    }

    /** Writes each count as its last day, its length and its value. */
    static String counts(Series series) {
        return IntStream.range(0, series.points().size())
                .mapToObj(i -> series.firstDate()
                                .<Object>map(date ->
                                        date.plusDays(series.points().get(i).day()))
                                .orElse(series.points().get(i).day())
                        + "/" + series.days(i).orElse(0) + "="
                        + Numbers.full(series.points().get(i).value()))
                .collect(Collectors.joining(" "));
    }

    /** The weeks' dates are from Python's isocalendar and the CDC's printed calendars. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        date,n~2021-01-10,1~2021-01-17,2~2021-01-31,3 | | 2021-01-10/7=1 2021-01-17/7=2 2021-01-31/7=3
        date,n~2021-01-04,1~2021-01-11,2 | dates_mark=start | 2021-01-10/7=1 2021-01-17/7=2
        week_start,n~2021-01-04,1~2021-01-11,2 | | 2021-01-10/7=1 2021-01-17/7=2
        date,n~2021-01-14,1~2021-01-28,2 | | 2021-01-14/14=1 2021-01-28/14=2
        date,n~2020-02-29,1~2020-03-31,2~2020-04-30,3 | | 2020-02-29/29=1 2020-03-31/31=2 2020-04-30/30=3
        date,n~2020-02-01,1~2020-03-01,2 | dates_mark=start | 2020-02-29/29=1 2020-03-31/31=2
        month,n~2021-01,1~2021-02,2 | | 2021-01-31/31=1 2021-02-28/28=2
        when,n~Dec 2020,1~Jan 2021,2 | | 2020-12-31/31=1 2021-01-31/31=2
        when,n~2020-12,1~2021-01,2 | | 2020-12-31/31=1 2021-01-31/31=2
        year,n~2019,1~2020,2 | | 2019-12-31/365=1 2020-12-31/366=2
        when,n~2020-W52,1~2020-W53,2~2021-W01,3 | | 2020-12-27/7=1 2021-01-03/7=2 2021-01-10/7=3
        when,n~2021-W01,3 | weeks=mmwr | 2021-01-09/7=3
        epiweek,n~202101,3~202102,4 | start=2021-W02 | 2021-01-17/7=4
        Title~YEAR,WEEK,n~2014,52,1~2014,53,X~2015,1,3 | | 2014-12-27/7=1 2015-01-10/7=3
        year,week,n~2015,52,1~2016,1,3 | time=week,year | 2016-01-02/7=1 2016-01-09/7=3
        week,n~40,1~41,2 | | 7/7=1 14/7=2
        place,2021-W01,2021-W02,2021-W03~n,1,2,3 | | 2021-01-10/7=1 2021-01-17/7=2 2021-01-24/7=3
        day,n~3,1~6,2~9,3~12,4 | | 3/3=1 6/3=2 9/3=3 12/3=4
        date,n~2021-01-05,1~2021-01-10,2 | interval=5 | 2021-01-05/5=1 2021-01-10/5=2
        date,n~2021-01-10,1~2021-01-17,2 | interval=day | 2021-01-10/1=1 2021-01-17/1=2
        date,n~2021-01-01,9~2021-01-04,1~2021-01-09,2 | interval=irregular | 2021-01-04/3=1 2021-01-09/5=2
        date,n~2021-01-01,9~2021-01-04,1~2021-01-09,2~2021-01-15,2 | | 2021-01-01/0=9 2021-01-04/0=1 2021-01-09/0=2 2021-01-15/0=2
        date,n~2021-01-03,7~2021-01-04,0~2021-01-10,9 | interval=week | 2021-01-03/7=7 2021-01-10/7=9
        date,n~2021-01-02,1~2021-01-03,2~2021-01-04,4 | interval=week;sum=true | 2021-01-03/2=3 2021-01-04/1=4
        date,p,n~2021-01-02,a,1~2021-01-02,b,2~2021-01-03,a,4~2021-01-03,b,NA | sum=true | 2021-01-02/1=3 2021-01-03/1=4
        date;p;n~2021-01-02;a;1.200~2021-01-02;b;0,5 | sum=true | 2021-01-02/1=1200.5
        date,n~2021-01-02,1~2021-01-03,1~2021-01-05,2 | missing=zero | 2021-01-02/1=1 2021-01-03/1=1 2021-01-04/1=0 2021-01-05/1=2
        id,n~1,2021-01-04 10:00~2,~3,2021-01-02~4,2021-01-04 17:30 | line_list=true | 2021-01-02/1=1 2021-01-03/1=0 2021-01-04/1=2
        id,n~1,2021-01-06~2,2021-01-12~3,2021-01-13 | line_list=true;interval=week | 2021-01-10/7=1 2021-01-17/7=2
        date,n~43831,1~43832.5,2 | | 2020-01-01/1=1 2020-01-02/1=2
        Date_reported,n~43831,1~43838,2 | | 2020-01-01/7=1 2020-01-08/7=2
        date,n~2021-01-02,1~# ward 1,"north~2021-01-03,2~#a " too~2021-01-04,3 | | 2021-01-02/1=1 2021-01-03/1=2 2021-01-04/1=3
        note,date,n~"one~# two",2021-01-02,1~#N/A,2021-01-03,2 | | 2021-01-02/1=1 2021-01-03/1=2
        """)
    void aCountCoversItsInterval(String text, String options, String expected) {
        assertThat(counts(file(text, options).read("n"))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        when,n~2021-03,1~2021-04,2 | | `interval = week` or `interval = month`
        year,week,n~2021,51,1~2021,52,1~2022,1,2 | time=week | runs backwards
        year,week,n~2020,1,1~2021,1,2 | time=week;sum=true | needs its year
        month,n~1,1~2,2 | | needs its year
        week,n~2014-W53,1 | weeks=iso | 2014 has no week 53
        week,n~2021-W53,1~2014-W53,1~2015-W53,1 | | has no week 53
        date,n~2021-01-02,1~2021-01-03,1 | interval=week | give `sum` too
        date,n~2021-01-02,1~2021-01-03,1 | weeks=iso | no effect
        date,n~2021-01-02,1~2021-01-03,1 | dates_mark=start | no effect
        date,n~2021-01-02,1~2021-01-02,1 | | add them up with `sum`
        onset,death~2021-01-02,2021-01-09 | line_list=true | `time = onset` or `time = death`
        date,n~2021-01-02,1 | sheet=1 | is not a workbook
        """)
    void twoReadingsAreRefusedWithTheWayOn(String text, String options, String message) {
        assertThatThrownBy(() -> file(text, options).read("n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static String daily(IntFunction<Object> cell) {
        return IntStream.range(0, 28)
                .mapToObj(day -> "~" + LocalDate.of(2021, 3, 1).plusDays(day) + "," + cell.apply(day))
                .collect(Collectors.joining("", "date,n", ""));
    }

    @Test
    void nothingIsDroppedOrInventedInSilence() {
        assertThat(file(daily(day -> day % 7 == 6 ? 70 : 0), null).read("n").warnings())
                .singleElement()
                .asString()
                .contains("six zeros", "`interval = week`");
        assertThat(file(daily(day -> day % 7 == 6 ? 70 : ""), null).read("n").days(0))
                .hasValue(7);
        assertThat(file("date,n~2021-01-01,1~,5~NA,2~2021-01-02,1", null)
                        .read("n")
                        .warnings())
                .singleElement()
                .asString()
                .contains("2 rows have no date");
        assertThat(file("date,n~2021-01-01,1~2021-01-02,1~2021-01-04,2", null)
                        .read("n")
                        .warnings())
                .singleElement()
                .asString()
                .contains("`missing = zero`");
        assertThat(file("date,n~2021-01-01,1~2021-01-02,1~2021-01-04,2", "missing=unknown")
                        .read("n")
                        .warnings())
                .isEmpty();
        assertThat(file("date,n~2021-01-10,1~2021-01-17,2", null).read("n").notes())
                .singleElement()
                .asString()
                .contains("a week apart");
        assertThat(file(daily(day -> "5,7,12").replace("date,n", "date,a,b,all"), null)
                        .read("a+b+all")
                        .warnings())
                .singleElement()
                .asString()
                .contains("counted twice");
    }

    @Test
    void columnsAndLinesAreAddedByName() {
        assertThat(counts(file("day,0-14,65+,x~0,1,2,4", null).read("65++0-14")))
                .isEqualTo("0/1=3");
        assertThat(counts(file(
                                "p,c,1/22/20,1/23/20,1/24/20~a,X,1,2,3~b,X,1,1,1~,Y,0,0,9~,Z,5,5,5",
                                "sum=true;start=2020-01-24")
                        .read("X+Y")))
                .isEqualTo("2020-01-24/1=13");
    }

    @Test
    void aTableMayHaveThirtyThousandColumns() {
        Series series = file(
                        IntStream.range(0, 30_000)
                                        .mapToObj(day ->
                                                "," + LocalDate.of(1940, 1, 1).plusDays(day))
                                        .collect(Collectors.joining("", "place", "~n"))
                                + ",1".repeat(30_000),
                        null)
                .read("n");
        assertThat(series.points()).hasSize(30_000);
    }

    @Test
    void aGzippedFileReadsAsWhatItHoldsAndABombIsRefused() throws IOException {
        Path file = folder.resolve("cases.csv.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write("day,n\n0,5\n".getBytes(UTF_8));
        }
        assertThat(counts(CaseFile.of(file).read("n"))).isEqualTo("0/1=5");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(new byte[2 << 20]);
        }
        assertThatThrownBy(() -> InputFile.of(file, 1))
                .hasMessageContaining("once unpacked, is larger than the limit of 1 MB");
    }

    private static byte[] workbook() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            workbook.newWorksheet("About").value(0, 0, "Made up for a test");
            for (String name : List.of("North", "South")) {
                Worksheet sheet = workbook.newWorksheet(name);
                sheet.value(1, 0, "when");
                sheet.value(1, 1, "n");
                sheet.value(1, 2, "only " + name);
                for (int week = 0; week < 2; week++) {
                    sheet.value(2 + week, 0, LocalDate.of(2021, 1, 3).plusWeeks(week));
                    sheet.style(2 + week, 0).format("dd/mm/yyyy").set();
                    sheet.value(2 + week, 1, name.equals("North") ? 1.125 : 2);
                    sheet.value(2 + week, 2, 9);
                }
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void aWorkbookHasSheetsAndDates() throws IOException {
        CaseFile file = CaseFile.of(Files.write(folder.resolve("w.xlsx"), workbook()));
        assertThat(file.sheets()).containsExactly("About", "North", "South");
        assertThat(counts(file.with(CaseFile.SHEET, "north").read("n")))
                .isEqualTo("2021-01-03/7=1.125 2021-01-10/7=1.125");
        assertThat(counts(CaseFile.of("stream", new ByteArrayInputStream(workbook()))
                        .with(CaseFile.INTERVAL, Period.ofDays(1))
                        .read("only South")))
                .isEqualTo("2021-01-03/1=9 2021-01-10/1=9");
        assertThatThrownBy(() -> file.read("n")).hasMessageContainingAll("`sheet`", "\"North\"");
        assertThat(file.with(CaseFile.SHEET, "2").columns())
                .extracting(column -> column.name() + " " + column.holdsTimes() + " " + column.holdsNumbers())
                .containsExactly("when true false", "n false true", "only North false true");
    }

    /** Changes the text of one of the workbook's parts, or the packed bytes themselves. */
    @Property(tries = 150, seed = "31", shrinking = ShrinkingMode.OFF)
    void aDamagedWorkbookIsReadOrRefused(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Path file = Files.write(Files.createTempFile("mutated", ".xlsx"), workbook());
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Path part = zip.getPath(
                    List.of("xl/worksheets/sheet2.xml", "xl/sharedStrings.xml", "xl/styles.xml", "xl/workbook.xml")
                            .get(random.nextInt(4)));
            StringBuilder xml = new StringBuilder(Files.readString(part));
            int at = random.nextInt(xml.length());
            Files.writeString(
                    part,
                    xml.replace(
                            at,
                            at + random.nextInt(3),
                            List.of("<", "\"", "9999999999", "-1", "&x;", "e999", "<!DOCTYPE a>", "")
                                    .get(random.nextInt(8))));
        }
        byte[] bytes = Files.readAllBytes(file);
        bytes[random.nextInt(bytes.length)] ^= (byte) (random.nextInt(4) == 0 ? 64 : 0);
        try {
            assertThat(CaseFile.of(Files.write(file, bytes))
                            .with(CaseFile.SHEET, "North")
                            .read("n")
                            .points())
                    .isNotEmpty();
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageContaining("mutated").hasMessageNotContaining("Exception");
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void aFirstDateWithAnEmptyCellIsStillDayZero() {
        assertThat(file("date,n~2021-01-01,~2021-01-02,4~2021-01-03,5", null)
                        .read("n")
                        .points()
                        .get(0))
                .isEqualTo(new Series.Point(1, 4));
    }
}
