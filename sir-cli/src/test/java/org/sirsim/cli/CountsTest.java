package org.sirsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A column that is not what it seems gets a message, and the way on that the message names gives the right answer. */
class CountsTest {
    private static final Path FILES = Path.of("src", "test", "resources", "counts");
    private static final String RT = "rt ? --serial-interval 4 --serial-sd 2 --format csv --column ";

    @TempDir
    Path folder;

    private static Sir on(String file, String words) {
        return Sir.run(words, FILES.resolve(file));
    }

    private static List<Double> column(Sir sir, String name) {
        int index = List.of(sir.lines().get(0).split(",", -1)).indexOf(name);
        return sir.lines().stream()
                .skip(1)
                .map(line -> Double.valueOf(line.split(",", -1)[index]))
                .toList();
    }

    private static double sum(Sir sir) {
        return column(sir, "value").stream().mapToDouble(value -> value).sum();
    }

    @Test
    void rtTakesImportedCasesAndAListOfChances() throws IOException {
        Path file = Files.writeString(
                folder.resolve("cases.csv"), "day,here,abroad\n1,60,40\n2,60,40\n3,60,40\n4,60,40\n5,9,40\n");
        String rt = "rt ? --window 1 --format csv --column here --serial-interval 0,0.25,0.5,0.25 ";
        Sir sir = Sir.run(rt + "--imported abroad", file);
        assertThat(sir.lines().get(1)).isEqualTo("2,,,,,,");
        assertThat(Double.valueOf(sir.lines().get(3).split(",", -1)[2])).isCloseTo(61 / 100.2, within(1e-12));
        assertThat(sir.err()).contains("The first window has no Rt", "9 on day 5, looks incomplete", "--end");
        Sir.run(rt + "--imported here", file).assertRefused("both --column and --imported");
        Sir.run(rt + "--serial-sd 2", file).assertRefused("--serial-sd would have no effect");
        Sir.run("rt ? --column here --serial-interval 2,6 --serial-sd 1", file).assertRefused("as in 2.6");
    }

    @Test
    void aCorrectionDoesNotHideARunningTotalFromRt() {
        assertThat(on("running-total.csv", RT + "confirmed").err()).contains("running total", "--cumulative");
        on("running-total.csv", RT + "confirmed --cumulative").assertRefused("2021-04-04", "--corrections zero");
        Sir right = on("running-total.csv", RT + "confirmed --cumulative --corrections zero");
        assertThat(right.err()).doesNotContain("running total");
        double rt = column(right, "mean").get(column(right, "day").indexOf(29.0));
        assertThat(right.out()).contains("29,2021-03-30");
        assertThat(rt).isCloseTo(0.43, within(0.005));
    }

    @Test
    void aCorrectionDoesNotHideARunningTotalFromAFit() {
        String fit = "fit boarding-school --population 8000 --estimate beta --data ? --observe ";
        assertThat(on("running-total.csv", fit + "new_infections=confirmed").err())
                .contains("looks like a running total", "--cumulative");
        Sir right = on("running-total.csv", fit + "new_infections=confirmed --cumulative --corrections spread");
        assertThat(right.lines()).isNotEmpty();
        assertThat(right.err()).doesNotContain("running total", "negative values");
        assertThat(on("running-total.csv", fit + "total_infections=confirmed --cumulative")
                        .err())
                .contains("leave out --cumulative");
    }

    @ParameterizedTest
    @CsvSource({"zero, 591", "spread, 587"})
    void aNegativeCountIsRefusedWithTheWayOn(String how, double total) {
        on("negative.csv", RT + "cases").assertRefused("2021-03-07", "--corrections " + how);
        assertThat(on("negative.csv", RT + "cases --corrections " + how).lines())
                .hasSize(6);
        assertThat(sum(on("negative.csv", "data ? --format csv --column cases --corrections " + how)))
                .isCloseTo(total, within(1e-9));
    }

    @Test
    void aGapInARunningTotalIsRefusedWithTheWayOn() {
        String totals = "day,n\n0,1\n1,20\n2,50\n3,\n4,120\n6,200\n7,260\n8,300\n";
        String rt = RT + "n --window 2 --cumulative";
        Sir.typing(totals, rt, "-").assertRefused("day 4", "--missing zero");
        assertThat(Sir.typing(totals, rt + " --missing zero", "-").lines()).hasSize(7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        near-total.csv   | place!=Country | 1058
        near-total.csv   | place=Country  | 1071
        three-levels.csv | level=nation   | 1058
        """)
    void aSumThatCountsPeopleTwiceNamesTheRowsToKeep(String file, String filter, double total) {
        String data = "data ? --format csv --column cases --sum";
        assertThat(on(file, data).err()).contains("--where \"" + filter + "\"");
        Sir right = on(file, data + " --where " + filter);
        assertThat(sum(right)).isEqualTo(total);
        assertThat(right.err()).doesNotContain("--where");
    }

    @Test
    void aStrayDateIsBlamedAndCanBeTakenForItsWeek() {
        on("stray-date.csv", RT + "cases").assertRefused("2021-02-03 is out of step", "--interval week");
        on("stray-date.csv", "fit boarding-school --estimate beta --data ? --observe new_infections=cases")
                .assertRefused("2021-02-03 is out of step");
        assertThat(on("stray-date.csv", RT + "cases --interval week").lines()).hasSize(10);
        Sir weeks = on("stray-date.csv", "data ? --format csv --column cases --interval week");
        assertThat(column(weeks, "days")).hasSize(10).containsOnly(7.0);
        assertThat(weeks.out()).contains("2021-02-07,7,90");
    }

    private Sir vaccinating(String rows, String tableKeys, String use) throws IOException {
        Files.writeString(folder.resolve("doses.csv"), rows.replace('~', '\n'));
        Path scenario = Files.writeString(
                folder.resolve("doses.toml"),
                ("method='adaptive'~start_date=2021-01-03~days=28~population=100000~infected=1~beta=0.0~"
                                + "[tables.given]~file='doses.csv'~column='doses'~" + tableKeys + "~" + use)
                        .replace('~', '\n'));
        return Sir.run("run ? --format csv", scenario);
    }

    private Sir vaccinating(String rows, String tableKeys) throws IOException {
        return vaccinating(rows, tableKeys, "[[intervention]]~type='vaccination'~doses='given'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        week,doses~2021-W01,700~2021-W02,700~2021-W03,700~2021-W04,700 | not daily     | 19600 | 100 | 2800
        date,doses~2021-01-10,700~2021-01-17,1400                      | not daily     | 30100 | 100 | 2100
        date,doses~2021-01-04,100~2021-01-05,200~2021-01-06,300        | ends on day 3 | 8100  | 100 | 600
        date,doses~2021-01-06,100~2021-01-07,200                       | ends on day 4 | 5300  | 0   | 300
        """)
    void amountsAreGivenOnce(String rows, String warning, double held, double firstDay, double shared)
            throws IOException {
        assertThat(vaccinating(rows, "").err()).contains(warning, "amounts = true", "amounts = false");
        Sir values = vaccinating(rows, "amounts=false");
        assertThat(values.err()).doesNotContain("amounts");
        assertThat(column(values, "V").get(28)).isCloseTo(held, within(1e-6));
        Sir amounts = vaccinating(rows, "amounts=true");
        assertThat(amounts.err()).isEmpty();
        assertThat(column(amounts, "V").get(1)).isCloseTo(firstDay, within(1e-6));
        assertThat(column(amounts, "V").get(28)).isCloseTo(shared, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        date,doses~2021-01-04,1~2021-01-05,2~2021-01-07,4 | no amount for 1 | missing='zero' | 7
        date,doses~2021-01-04,1~2021-01-07,2~2021-01-12,4~2021-01-14,8 | irregular | interval='irregular' | 14
        date,doses~2021-01-04,5~2021-01-05,-2~2021-01-06,4 | corrections | corrections='spread' | 7
        """)
    void doubtfulAmountsNameTheWayOn(String rows, String message, String key, double total) throws IOException {
        assertThat(vaccinating(rows, "amounts=true").err()).contains(message);
        Sir right = vaccinating(rows, "amounts=true~" + key);
        assertThat(right.err()).doesNotContain(message);
        assertThat(column(right, "V").get(28)).isCloseTo(total, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"date,doses~2021-01-03,700~2021-01-10,70", "date,doses~2021-01-03,5~2021-01-04,70"})
    void amountsFromBeforeTheRunAreNotDroppedInSilence(String rows) throws IOException {
        Sir sir = vaccinating(rows, "amounts=true");
        assertThat(sir.err()).contains("amounts for days before day 1", "--start-date");
        assertThat(column(sir, "V").get(28)).isCloseTo(70, within(1e-6));
    }

    @Test
    void amountsOnDayNumbersAreToldToStartFromOne() throws IOException {
        assertThat(vaccinating("day,doses~0,50~1,10", "amounts=true").err())
                .contains("number the file's days from 1")
                .doesNotContain("--start-date");
        Sir right = vaccinating("day,doses~1,50~2,10", "amounts=true");
        assertThat(right.err()).isEmpty();
        assertThat(column(right, "V").get(28)).isCloseTo(60, within(1e-6));
    }

    @Test
    void aTableMayBeARunningTotalWithSomeRowsLeftOut() throws IOException {
        Sir sir = vaccinating(
                "date,place,doses~2021-01-03,A,50~2021-01-03,B,9~2021-01-10,A,120~2021-01-10,B,99~2021-01-17,A,260",
                "amounts=true~cumulative=true~where='place!=B'");
        assertThat(column(sir, "V").get(1)).isCloseTo(10, within(1e-6));
        assertThat(column(sir, "V").get(28)).isCloseTo(210, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        [parameters]~half='given/2'~[[intervention]]~type='vaccination'~doses='half' | true
        [[intervention]]~type='transfer'~source='S'~target='R'~people='given'        | true
        [[intervention]]~type='vaccination'~doses='given'~to=2                       | false
        [[intervention]]~type='vaccination'~rate='given/1000'                        | false
        """)
    void onlyATableThatGivesPeopleBeyondItsEndGetsAWarning(String use, boolean warns) throws IOException {
        Sir sir = vaccinating("date,doses~2021-01-04,10~2021-01-05,20", "", use);
        assertThat(sir.lines()).hasSize(30);
        assertThat(sir.err().contains("amounts = true")).as(sir.err()).isEqualTo(warns);
    }

    @Test
    void aFlowsAmountMayBeATableOfAmounts() throws IOException {
        Files.writeString(folder.resolve("in.csv"), "day,n\n7,70\n14,140\n");
        String scenario = """
            method = "rk4"
            days = 20
            compartments = { S = 1000, I = 0 }
            flow = [{ from = "S", to = "I", amount = "cases" }]

            [tables.cases]
            file = "in.csv"
            column = "n"
            """;
        Path file = Files.writeString(folder.resolve("in.toml"), scenario);
        assertThat(Sir.run("run ?", file).err()).contains("of a flow", "amounts = true");
        Files.writeString(file, scenario + "amounts=true\n");
        assertThat(column(Sir.run("run ? --format csv", file), "I").get(20)).isCloseTo(210, within(1e-9));
    }
}
