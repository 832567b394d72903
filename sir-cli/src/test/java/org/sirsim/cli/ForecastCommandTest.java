package org.sirsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sirsim.file.ScenarioFile;
import org.sirsim.fit.Forecast;
import org.sirsim.fit.ForecastResult;
import org.sirsim.series.CaseFile;

class ForecastCommandTest {
    private static final String QUICK = "forecast seasonal-flu --particles 100 ";
    private static final String PIPED = QUICK + "--data - --observe reported=value ";
    private static final String HEADER = "location,date,value\n";
    private static final String TWO_PLACES =
            weeks("02", 10, 14, 22, 25, 40, 51, 60) + weeks("01", 100, 130, 190, 240, 330, 380, 500);

    @TempDir
    Path folder;

    /** Returns a place's lines, for the weeks that end on Saturday 3 October 2026 and after. */
    private static String weeks(String place, int... counts) {
        return IntStream.range(0, counts.length)
                .mapToObj(i -> place + "," + LocalDate.of(2026, 10, 3).plusWeeks(i) + "," + counts[i] + "\n")
                .collect(Collectors.joining());
    }

    private Path populations() throws IOException {
        return Files.writeString(
                folder.resolve("places.csv"), "location,population\n1,5\n01,9000000\n02,700000\n03,800000\n");
    }

    private static List<NamedCsvRecord> csv(Sir run) {
        assertThat(run.status()).as(run.err()).isZero();
        return CsvReader.builder().ofNamedCsvRecord(run.out()).stream().toList();
    }

    private static double number(NamedCsvRecord row, String column) {
        return Double.parseDouble(row.getField(column));
    }

    private static List<String> rowsOf(String place, Sir run) {
        return run.lines().stream()
                .filter(line -> line.startsWith(place + ","))
                .map(line -> line.substring(place.length() + 1))
                .toList();
    }

    private static List<String> rowsAlone(String flags, String place, Object... values) {
        List<String> lines = Sir.typing(HEADER + TWO_PLACES, flags + " --format csv --where location=" + place, values)
                .lines();
        return lines.subList(1, lines.size());
    }

    @Test
    void withNoFlagsTheExampleGivesTheLibrarysForecast() {
        ForecastResult expected = Forecast.of(ScenarioFile.read(Path.of(Sir.example("seasonal-flu.toml"))))
                .observe(
                        "reported",
                        CaseFile.of(Path.of(Sir.example("seasonal-flu.csv"))).read("admissions"))
                .prior("r0", "lognormal(0.182,0.03)")
                .prior("reporting", "lognormal(-5.81,0.5)")
                .run();
        List<NamedCsvRecord> rows = csv(Sir.run("forecast seasonal-flu --format csv"));
        assertThat(rows).hasSize(13 + 4);
        assertThat(rows.get(0).getFields())
                .containsExactly("7", "reported", "10", "", "", "", "", "", "", "2026-10-03");
        assertThat(rows.get(16).getField("date")).isEqualTo("2027-01-23");
        assertThat(rows.get(16).getField("observed")).isEmpty();
        assertThat(number(rows.get(16), "mean"))
                .isCloseTo(expected.predictions().get(16).count().mean(), within(1e-6));
        NamedCsvRecord summary =
                csv(Sir.run("forecast seasonal-flu --format csv --summary")).get(0);
        assertThat(summary.getHeader()).startsWith("coverage_50", "coverage_90", "relative_score");
        assertThat(number(summary, "coverage_50"))
                .isCloseTo(expected.trackRecord().coverage50(), within(1e-9));
        assertThat(number(summary, "coverage_90"))
                .isCloseTo(expected.trackRecord().coverage90(), within(1e-9));
        assertThat(number(summary, "relative_score"))
                .isCloseTo(expected.trackRecord().relativeScore(), within(1e-9));
        assertThat(summary.getFields()).endsWith("2000", "1", "2026-09-26");
    }

    @Test
    void theColumnsAreThoseOfAFitsPredictions() throws IOException {
        Path fitted = folder.resolve("fit.csv");
        Sir.run(
                        "fit boarding-school --data ? --observe I=in_bed --estimate beta --predictions ?",
                        Sir.example("boarding-school.csv"),
                        fitted)
                .lines();
        assertThat(Sir.run(QUICK + "--format csv").lines().get(0))
                .isEqualTo(Files.readAllLines(fitted).get(0));
    }

    @Test
    void theSeedIsTheFlagsOrElseTheFilesAndJsonRepeats() {
        String example = Sir.run("example seasonal-flu").out();
        String piped = "forecast - --particles 100 --format json --data ?";
        String data = Sir.example("seasonal-flu.csv");
        String unseeded = example.replace("seed = 1\n", "");
        assertThat(Sir.typing(example.replace("seed = 1", "seed = 7"), piped, data)
                        .lines())
                .isEqualTo(Sir.typing(example, piped + " --seed 7", data).lines())
                .isNotEqualTo(Sir.typing(example, piped, data).lines());
        assertThat(Sir.typing(unseeded, piped, data).lines())
                .isEqualTo(Sir.typing(example, piped, data).lines());
    }

    @Test
    void savingAScenarioChangesNeitherItsRowsNorItsForecastNorItsFit() throws IOException {
        Files.copy(Path.of(Sir.example("boarding-school.csv")), folder.resolve("school.csv"));
        Path written = Files.writeString(
                folder.resolve("written.toml"),
                "population = 763\nbeta = 0.9\ngamma = 0.4\n[fit]\ndata = 'school.csv'\nobserve = { I = 'in_bed' }");
        Path saved = folder.resolve("saved.toml");
        ScenarioFile.write(ScenarioFile.read(written), saved);
        for (String command : List.of("run ?", "forecast ? --particles 50 --forecast 2", "fit ? --estimate beta")) {
            assertThat(Sir.run(command, saved).lines())
                    .as(command)
                    .isNotEmpty()
                    .isEqualTo(Sir.run(command, written).lines());
        }
    }

    @Test
    void theHelpGivesAForecastsOwnDefaults() {
        assertThat(Sir.run("forecast --help").out().replaceAll("\\s+", " "))
                .contains("Default: 28 days", "Default: 2000", "Default: negative-binomial")
                .doesNotContain("--estimate", "--samples");
    }

    @Test
    void eachPlaceIsItsForecastAloneOnAnyNumberOfThreads() throws IOException {
        String command = PIPED + "--by location --populations ? --format csv --threads ?";
        Sir run = Sir.typing(HEADER + TWO_PLACES, command, populations(), 1);
        assertThat(run.lines().get(0)).startsWith("location,day,");
        assertThat(run.lines().get(1)).startsWith("02,");
        assertThat(rowsOf("02", run)).isEqualTo(rowsAlone(PIPED + "--population 700000", "02"));
        assertThat(rowsOf("01", run)).isEqualTo(rowsAlone(PIPED + "--population 9000000", "01"));
        assertThat(Sir.typing(HEADER + TWO_PLACES, command, populations(), 4)).isEqualTo(run);
    }

    @Test
    void theSummaryHasEachPlacesRecord() throws IOException {
        String command = PIPED + "--by location --populations ? ";
        List<NamedCsvRecord> places =
                csv(Sir.typing(HEADER + TWO_PLACES, command + "--summary --format csv", populations()));
        NamedCsvRecord alone = csv(Sir.typing(
                        HEADER + TWO_PLACES, PIPED + "--where location=01 --population 9000000 --summary --format csv"))
                .get(0);
        assertThat(places).extracting(row -> row.getField("location")).containsExactly("02", "01");
        assertThat(places.get(1).getFields().subList(1, 6))
                .isEqualTo(alone.getFields().subList(0, 5));
        assertThat(Sir.typing(HEADER + TWO_PLACES, command + "--format json", populations())
                        .out())
                .contains("\"places\":2", "\"01\":{\"coverage_50\":" + alone.getField("coverage_50") + ",");
    }

    @Test
    void aPlaceThatFailsIsNamedAndTheOthersGoOn() throws IOException {
        String others = weeks("77", 1, 2, 3) + "03,2026-10-03,4\n03,2026-10-03,5\n03,2026-10-10,6\n";
        String command = PIPED + "--by location --populations ? --format csv";
        Sir run = Sir.typing(HEADER + others + TWO_PLACES, command, populations());
        assertThat(run.lines())
                .isEqualTo(
                        Sir.typing(HEADER + TWO_PLACES, command, populations()).lines());
        assertThat(run.err()).contains("no forecast for location 77", "no forecast for location 03");
        Sir none = Sir.typing(HEADER + others, command, populations());
        none.assertRefused("location 77", "location 03", "No place could be forecast");
        assertThat(none.out()).isEmpty();
    }

    @Test
    void aMistakeInTheCommandIsToldOnce() {
        Sir run = Sir.typing(HEADER + TWO_PLACES, QUICK + "--data - --observe X=value --by location");
        run.assertRefused("which the model does not have");
        assertThat(run.err()).containsOnlyOnce("which the model does not have");
    }

    @Test
    void placesWithNoPopulationsShareTheScenarios() {
        Sir run = Sir.typing(HEADER + TWO_PLACES, PIPED + "--by location --format csv");
        assertThat(rowsOf("01", run)).isEqualTo(rowsAlone(PIPED, "01"));
        assertThat(run.err()).contains("population of 5,000,000", "--populations");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "r0 = 1.3;susceptible = 500|--population",
                "[parameters];population = 1000;[compartments];S = 'population';I = 200;R = 0;"
                        + "[[flow]];from = 'S';to = 'I';by = 'I';rate = 0.4;[[flow]];from = 'I';to = 'R';rate = 0.3"
                        + "|--parameters.population",
                "r0 = 1.3;[parameters];population = 1000;[groups];names = ['a', 'b'];"
                        + "population = ['0.2*population', '0.8*population'];contacts = [[2, 1], [0.25, 2]]"
                        + "|--parameters.population"
            })
    void aPopulationResizesAScenarioHoweverItStatesItsPeople(String lines, String flag) throws IOException {
        Path scenario =
                Files.writeString(folder.resolve("a.toml"), "method = 'rk4'\nstep = 1\n" + lines.replace(';', '\n'));
        String command = "forecast ? --particles 50 --data - --observe new_infections=value ";
        Sir run = Sir.typing(
                HEADER + TWO_PLACES, command + "--by location --populations ? --format csv", scenario, populations());
        assertThat(rowsOf("02", run)).isNotEmpty().isEqualTo(rowsAlone(command + flag + " 700000", "02", scenario));
    }

    @ParameterizedTest
    @CsvSource({"custom-disease,[compartments]", "valley-flu,[groups]"})
    void aScenarioThatCannotBeResizedIsRefused(String example, String table) throws IOException {
        Sir.typing(
                        HEADER + TWO_PLACES,
                        "forecast ? --data - --observe new_infections=value --by location --populations ?",
                        example,
                        populations())
                .assertRefused(table, "Add population to its [parameters]");
    }

    @Test
    void aHubCanReadItsFile() throws IOException {
        // The last place lacks the latest week.
        String counts = HEADER + TWO_PLACES + weeks("03", 5, 9, 12, 20, 22, 31);
        String command = PIPED + "--by location --populations ? ";
        Sir run = Sir.typing(counts, command + "--hub ?", populations(), "wk inc flu, hosp");
        List<NamedCsvRecord> rows = csv(run);
        assertThat(run.lines().get(0))
                .isEqualTo("reference_date,location,horizon,target,target_end_date,output_type,output_type_id,value");
        assertThat(run.err()).contains("For location 03: The counts end before those of other places");
        assertThat(rows).hasSize(3 * 4 * 23);
        List<Double> levels = new ArrayList<>(List.of(0.01, 0.025));
        IntStream.range(1, 20).forEach(i -> levels.add(i / 20.0));
        levels.addAll(List.of(0.975, 0.99));
        for (int task = 0; task < 3 * 4; task++) {
            List<NamedCsvRecord> own = rows.subList(23 * task, 23 * task + 23);
            List<String> identity = List.of(
                    "2026-11-21",
                    List.of("02", "01", "03").get(task / 4),
                    String.valueOf(task % 4),
                    "wk inc flu, hosp",
                    LocalDate.of(2026, 11, 21).plusWeeks(task % 4).toString(),
                    "quantile");
            assertThat(own).allMatch(row -> row.getFields().subList(0, 6).equals(identity));
            assertThat(own).extracting(row -> number(row, "output_type_id")).isEqualTo(levels);
            assertThat(own.stream().map(row -> Long.parseLong(row.getField("value"))))
                    .isSorted()
                    .allMatch(value -> value >= 0);
        }
        NamedCsvRecord lastWeek =
                csv(Sir.typing(counts, command + "--format csv", populations())).get(7 + 3);
        assertThat(number(rows.get(3 * 23 + 11), "value")).isCloseTo(number(lastWeek, "q50"), within(0.5));
        assertThat(number(rows.get(3 * 23 + 20), "value")).isCloseTo(number(lastWeek, "q95"), within(0.5));
    }

    @ParameterizedTest
    @CsvSource({"--where location=01,01,false", "--where location=01 --location US,US,false", "--sum,all,true"})
    void theOnlyPlaceInAHubsFileIsNamedByTheFlagOrTheData(String flags, String location, boolean warns) {
        Sir run = Sir.typing(HEADER + TWO_PLACES, PIPED + "--hub flu " + flags);
        assertThat(csv(run))
                .hasSize(4 * 23)
                .allMatch(row -> row.getField("location").equals(location));
        assertThat(run.err().contains("--location")).isEqualTo(warns);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "date,value;2026-10-01,3;2026-10-02,4;2026-10-03,6|covers one day",
                "day,value;7,3;14,4;21,6|needs counts with dates"
            })
    void aHubNeedsWeeksWithDates(String lines, String cause) {
        Sir.typing(lines.replace(';', '\n'), PIPED + "--hub flu").assertRefused(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--days 10|use --forecast",
                "--estimate r0|--prior",
                "--populations a.csv|without --by",
                "--by a --populations a.csv --population 5|with --populations",
                "--by a --populations a.csv --prior population=uniform(1,2)|cannot have a prior",
                "--location US|without --hub",
                "--hub=|--hub is empty",
                "--hub flu --summary|no summary",
                "--hub flu --format json|writes CSV",
                "--hub flu --forecast 0|a week ahead",
                "--hub flu --observe reported=admissions --observe I=admissions|2 quantities",
                "--plot-log|without --plot"
            })
    void whatCannotBeDoneIsRefused(String flags, String cause) {
        Sir.run(QUICK + flags).assertRefused(cause);
    }

    @Test
    void dailyCountsAddUpToAHubsWeeks() {
        // They start on a Thursday, and the CDC's weeks end on a Saturday.
        String daily = IntStream.range(0, 31)
                .mapToObj(i -> LocalDate.of(2026, 10, 1).plusDays(i) + "," + (10 + i) + "\n")
                .collect(Collectors.joining());
        assertThat(csv(Sir.typing("date,value\n" + daily, PIPED + "--hub flu --sum --interval week --weeks mmwr")))
                .hasSize(4 * 23)
                .allMatch(row -> row.getField("reference_date").equals("2026-11-07"));
    }

    @Test
    void theChartHasDatesWordsAndAPanelForEachOfAFewPlaces() throws IOException {
        Path svg = folder.resolve("a.svg");
        Sir.run(QUICK + "--plot ?", svg).lines();
        assertThat(Files.readString(svg)).contains(">Reported in a week<", ">Rt<", ">Date<", ">2026-1");
        Sir.typing(HEADER + TWO_PLACES, PIPED + "--by location --plot-log --plot ?", svg)
                .lines();
        assertThat(Files.readString(svg)).contains(">01<", ">02<");
        String many =
                IntStream.range(0, 13).mapToObj(i -> weeks("p" + i, 1, 2, 3)).collect(Collectors.joining());
        Sir.typing(HEADER + many, PIPED + "--by location --plot ?", svg).assertRefused("12 places", "--where");
    }
}
