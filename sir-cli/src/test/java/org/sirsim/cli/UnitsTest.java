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

/** Data in the scenario's units, and compartments that are not people. */
class UnitsTest {
    private static final Path CASES = Path.of("src", "test", "resources", "cases");
    private static final String FIT = "fit " + CASES.resolve("fractions.toml") + " --data "
            + CASES.resolve("fractions.csv") + " --estimate beta --beta 0.2 --format csv --observe ";

    @TempDir
    Path folder;

    private static double cell(List<String> csv, int row, String column) {
        return Double.parseDouble(
                csv.get(row).split(",", -1)[List.of(csv.get(0).split(",", -1)).indexOf(column)]);
    }

    private static String water() throws IOException {
        return "not_people=['W']\n"
                + Files.readString(CASES.resolve("water.toml")).replace("units = \"exact\"", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"new_infections=new_infections", "I=I"})
    void aFitReadsAndPredictsFractions(String observed) throws IOException {
        Path saved = folder.resolve("fitted.toml");
        Path predicted = folder.resolve("predicted.csv");
        Sir fit = Sir.run(FIT + observed + " --save ? --predictions ?", saved, predicted);
        assertThat(cell(fit.lines(), 1, "value")).isCloseTo(0.3, within(1e-6));
        assertThat(fit.err()).doesNotContain("warning");
        assertThat(Files.readString(saved)).contains("units = \"fractions\"");
        List<String> predictions = Files.readAllLines(predicted);
        assertThat(cell(predictions, 20, "mean")).isCloseTo(cell(predictions, 20, "observed"), within(1e-6));
    }

    @Test
    void aGroupsFractionsAreOfThatGroup() throws IOException {
        Path scenario = Files.writeString(
                folder.resolve("two.toml"),
                "method='adaptive'\nunits='fractions'\ndays=30\nbeta=0.05\n[groups]\nnames=['a','b']\npopulation=[1000,4000]\ncontacts=[[5,4],[1,3]]");
        String rows = Sir.run("run ? --by-group --format csv", scenario).out().replaceAll("(?m)^\\d+,b,.*\\R", "");
        List<String> fit = Sir.typing(
                        rows, "fit ? --data - --observe I.a=I --estimate beta --beta 0.08 --format csv", scenario)
                .lines();
        assertThat(cell(fit, 1, "value")).isCloseTo(0.05, within(1e-6));
    }

    @Test
    void fractionsWhereCountsAreExpectedAreNamed() {
        Sir.run(FIT + "I=I --likelihood poisson").assertRefused("units is fractions", "--likelihood least-squares");
        assertThat(Sir.run(FIT + "I=I --units people").err()).contains("is below 1", "--units fractions");
        assertThat(Sir.typing(
                                "day,I\n0,10\n1,12\n2,15\n",
                                "fit ? --data - --observe I=I --estimate beta",
                                CASES.resolve("fractions.toml"))
                        .err())
                .contains("above 1", "--units people");
    }

    @Test
    void theSummaryOfDrawsEndsWithTheDeaths() throws IOException {
        String run = "equations --method adaptive --fatality 0.1 --units exact --summary --format csv ";
        List<String> drawn = Sir.run(
                        run + "--draws ?", Files.writeString(folder.resolve("draws.csv"), "beta\n0.2\n0.4\n"))
                .lines();
        assertThat(drawn.get(0)).endsWith("died_out_early,deaths,deaths_q05,deaths_q95");
        double low = cell(Sir.run(run + "--beta 0.2").lines(), 1, "deaths");
        double high = cell(Sir.run(run + "--beta 0.4").lines(), 1, "deaths");
        assertThat(cell(drawn, 1, "deaths")).isCloseTo((low + high) / 2, within(1e-6));
        assertThat(cell(drawn, 1, "deaths_q95")).isCloseTo(low + 0.95 * (high - low), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"people, 10000", "fractions, 1"})
    void bacteriaAreShownAsTheyAreAndThePeopleAddUp(String units, double whole) throws IOException {
        List<String> exact =
                Sir.typing(water(), "run - --format csv --units exact").lines();
        List<String> shown =
                Sir.typing(water(), "run - --format csv --units " + units).lines();
        for (int row = 1; row < exact.size(); row++) {
            assertThat(cell(shown, row, "W")).isEqualTo(cell(exact, row, "W"));
            assertThat(cell(shown, row, "S") + cell(shown, row, "I") + cell(shown, row, "R"))
                    .isCloseTo(whole, within(1e-9));
        }
    }

    @Test
    void aFractionOfBacteriaLeavesThePeopleWhole() throws IOException {
        assertThat(Sir.typing(water().replace("W = 0", "W = 0.25"), "run - --days 1")
                        .lines()
                        .get(1)
                        .strip()
                        .split(" +", 0))
                .containsExactly("0", "9990", "10", "0", "0.25", "0");
    }

    @Test
    void bacteriaMayOutnumberTheLimitOnPeople() throws IOException {
        String many = water().replace("10*I", "1e15*I").replace("1e-7*W", "1e-21*W");
        assertThat(cell(Sir.typing(many, "run - --summary --format csv").lines(), 1, "total_infections"))
                .isEqualTo(7962);
        Sir.typing(many, "run - --method discrete").assertRefused("W has grown beyond", "adaptive");
    }
}
