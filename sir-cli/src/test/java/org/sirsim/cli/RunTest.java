package org.sirsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.cli.internal.terminal.Ansi;
import org.sirsim.cli.internal.terminal.Terminal;

class RunTest {
    @TempDir
    Path folder;

    @Test
    void theBoardingSchoolsTable() {
        assertThat(Sir.run("run ?", Sir.example("boarding-school.toml")).lines())
                .startsWith("day    S    I    R  new_infections")
                .contains("  5  250  290  223             194", "peak_infected            290");
        assertThat(Sir.run("run ? --units exact", Sir.example("boarding-school.toml"))
                        .lines()
                        .get(6))
                .contains(" 289.87");
    }

    @Test
    void csvIsAHeaderAndRowsAndNothingElse() {
        assertThat(Sir.run("equations --days 5 --every 4 --format csv").lines())
                .containsExactly("day,S,I,R,new_infections", "0,990,10,0,0", "4,974,21,5,5", "5,968,24,8,6");
        assertThat(Sir.run(
                                "equations --days 0 --sigma 0.1 --fatality 0.1 --quarantine rate=0.1 --vaccination doses=1 --format csv")
                        .lines()
                        .get(0))
                .isEqualTo("day,S,E,I,Q,R,D,V,new_infections");
        assertThat(Sir.run("equations --days 1 --estimates --method euler --units fractions --format csv")
                        .lines())
                .containsExactly(
                        "day,S,I,R,new_infections,beta_hat,gamma_hat,r0_hat",
                        "0,0.99,0.01,0,0,,,",
                        "1,0.98703,0.01197,0.001,0.00297,0.3,0.1,3");
    }

    @Test
    void jsonHasTheResolvedScenarioTheRowsAndTheSummary() throws IOException {
        Sir run = Sir.run(
                "grid --cells SI --beta 1 --gamma 0 --days 1 --seed 9 --lockdown from=1,to=1,reduction=0 --format json");
        try (JsonParser parser = new JsonFactory().createParser(run.out())) {
            parser.nextToken();
            assertThat(parser.skipChildren().nextToken()).isNull();
        }
        assertThat(run.out().replace("\n", ""))
                .startsWith("{\"version\":1,\"scenario\":{\"model\":\"grid\",\"beta\":1,")
                .contains(
                        "\"edges\":\"closed\"",
                        "\"seed\":9",
                        "\"columns\":[\"day\",\"S\",\"I\",\"R\",\"new_infections\"],\"rows\":[[0,1,1,0,0],[1,0,2,0,1]],\"summary\":{\"population\":2,\"peak_day\":1,\"peak_infected\":2,"
                                + "\"total_infections\":1,\"attack_rate\":1,\"interventions\":[{\"type\":\"lockdown\",\"active\":[[1,1]]}],\"r0\":8}}");
        assertThat(Sir.run("equations --summary --gamma 0 --format json").out())
                .contains("\"r0\":null")
                .doesNotContain("rows", "columns");
    }

    @Test
    void flagsFilesStandardInputAndPromptsAgree() throws IOException {
        String toml = "beta = 0.4\ngamma = 0.2\npopulation = 505\ninfected = 5\ndays = 9";
        List<String> flags = Sir.run("equations --beta 0,4 --infectious-days 5 --population 505 --Infected=5 --days 9")
                .lines();
        assertThat(Sir.typing(toml, "run -").lines()).isEqualTo(flags);
        assertThat(Sir.run(
                                "run ? --infectious_days 5 --beta 0.4",
                                Files.writeString(folder.resolve("a.toml"), toml.replace("0.", "0.1")))
                        .lines())
                .isEqualTo(flags);
        Sir asked = Sir.typing("2\nmuch\n0.4\n0.2\n500\n5\n\n9\n", "equations --ask");
        assertThat(asked.lines()).isEqualTo(flags);
        assertThat(asked.err())
                .containsSubsequence(
                        "beta",
                        "[0.3]",
                        "daily probability",
                        "neither a number",
                        "gamma",
                        "susceptible",
                        "[990]",
                        "infected",
                        "recovered",
                        "days");
    }

    @Test
    void aFilesModelCanBeChangedAndItsKeysTakenAway() {
        Sir moved = Sir.typing("model='grid'\nbeta=0.2\nwidth=9\nfatality=1", "run - --model equations");
        assertThat(moved.lines())
                .isEqualTo(Sir.run("equations --beta 0.2 --fatality 1").lines())
                .anyMatch(line -> line.matches("deaths +8\\d\\d"));
        assertThat(moved.err()).contains("leaves out the file's width");
        assertThat(Sir.typing("method='rk4'\nstep=2", "run - --method adaptive --set step=")
                        .lines())
                .isEqualTo(Sir.run("equations --method adaptive").lines());
    }

    @Test
    void aCampaignAddsItsOwnPrompts() {
        Sir asked = Sir.typing("\n\n\n\n\n\n\n\n0.07\n\nrk4\n", "run ? --ask", Sir.example("emilia-romagna.toml"));
        assertThat(asked.err())
                .containsSubsequence(
                        "days", "vaccinated", "[600437]", "eta", "[251042]", "mu", "[0.05]", "xi", "[0.69]", "method");
        assertThat(asked.lines())
                .isEqualTo(Sir.run("run ? --vaccination.speed 0.07 --method rk4", Sir.example("emilia-romagna.toml"))
                        .lines());
    }

    @Test
    void aDrawnSeedIsReportedAndRepeatsTheRun() {
        Sir drawn = Sir.run("grid --days 9 --format csv");
        assertThat(Sir.run(
                        "grid --days 9 --format csv --seed ?",
                        drawn.err().replace("seed: ", "").strip()))
                .isEqualTo(new Sir(0, drawn.out(), ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "grid --width 900 --height 700 --infected 500 --days 12",
                "patches --width 300 --height 300 --mixing random --days 4",
                "network --runs 12 --days 20"
            })
    void oneSeedGivesTheSameBytesOnAnyNumberOfThreads(String command) {
        List<String> one =
                Sir.run(command + " --seed 3 --format json --threads 1").lines();
        assertThat(Sir.run(command + " --seed 3 --format json --threads 2").lines())
                .isEqualTo(one);
        assertThat(Sir.run(command + " --seed 3 --format json --threads 7").lines())
                .isEqualTo(one);
    }

    @Test
    void showPrintsAMapsLettersAndUntilOverStops() {
        assertThat(Sir.run("grid --cells IS./.VS --beta 1 --gamma 1 --neighbourhood von-neumann --show --until-over")
                        .lines())
                .startsWith(
                        "day 0: S=2 I=1 R=0 V=1 new_infections=0",
                        "IS.",
                        ".VS",
                        "",
                        "day 1: S=1 I=1 R=1 V=1 new_infections=1",
                        "RI.",
                        ".VS",
                        "",
                        "day 2: S=1 I=0 R=2 V=1 new_infections=0",
                        "RR.",
                        ".VS",
                        "",
                        "population        4");
    }

    @Test
    void onlyATerminalGetsColourAndWatchLeavesItTidy() {
        Terminal.Kind screen = new Terminal.Kind(true, true, false, true);
        String coloured = Sir.on(screen, "", "equations --days 2").out();
        assertThat(coloured).contains("\u001b[38;5;");
        assertThat(coloured.replaceAll("\u001b\\[[\\d;]*m", ""))
                .isEqualTo(Sir.run("equations --days 2").out());
        assertThat(Sir.on(screen, "", "patches --days 2 --watch --delay 0").out())
                .containsSubsequence(Ansi.HIDE_CURSOR, "\u2580", "day 0", "A", "day 2", Ansi.SHOW_CURSOR, "population");
    }

    @Test
    void theHospitalPrintsItsReportOrATable() {
        assertThat(Sir.run("hospital ?", Sir.example("hospital.txt")).lines())
                .startsWith("Ordine per eta':")
                .contains("7 giorni: Maple Willow");
        assertThat(Sir.run("hospital ? --no-diameter", Sir.example("hospital.txt"))
                        .out())
                .doesNotContain("giorni:");
        assertThat(Sir.run("hospital ? --beds 40 --days 1 --format csv", Sir.example("hospital.txt"))
                        .lines())
                .containsExactly("day,S,I,Q,H,R,new_infections", "0,39,1,0,0,0,0", "1,35,5,0,0,0,4");
    }

    @Test
    void everyExampleRunsFromItsOwnFolder() {
        List<String> listed = Sir.run("example").lines();
        assertThat(listed).hasSizeGreaterThan(12);
        for (String line : listed) {
            String name = line.substring(0, line.indexOf(' '));
            Sir run = Sir.run(
                    "run ? --summary",
                    Sir.run("example ? --into ?", name, folder.resolve(name))
                            .lines()
                            .get(0));
            // Where people are born or infected again, an attack rate is absent or above 1.
            assertThat(run.lines())
                    .anyMatch(figure -> figure.matches(
                            List.of("endemic", "measles", "mosquitoes", "two-strains")
                                            .contains(name)
                                    ? "total_infections +[1-9]\\d+"
                                    : "attack_rate +(0\\.\\d+|1)"));
            assertThat(run.err()).as(name).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        equations --beta 1.5 | --beta is 1.5, but a daily probability
        equations --beta NaN | --beta is "NaN"
        equations --population 1,000 | could mean 1000 or 1
        equations --infected -3 | --infected is -3
        equations --bta 1 | Did you mean --beta?
        equations --width 9 | It belongs to grid or patches
        equations --beta | --beta needs a value
        equations --beta 0.1 --beta 0.2 | given twice
        equations extra | does not expect "extra"
        equations --step 0.1 | no effect
        equations --show | has no grid
        equations --runs 5 | every run would be the same
        equations --summary --every 2 | no effect
        equations --plot-style panels | without --plot
        equations --plot a.jpg | must end in .png
        equations --format report | only a single run of the hospital model has a report
        equations --lockdown 0.5 | KEY=VALUE
        equations --lockdown reducton=0.5 | Did you mean reduction?
        equations --output no/such/folder.csv | no such file or folder
        grid --show --format csv | no effect
        grid --runs 3 --estimates | no effect
        grid --runs 10000001 | the limit is 10,000,000
        hospital | needs a file of people
        run | needs a FILE
        run missing.toml | missing.toml: there is no such file
        example nope | There is no example
        compare a.toml | 2 or more files
        equatoins | Did you mean equations?
        """)
    void badInputExitsWithTwoAndPrintsNothingElse(String command, String cause) {
        Sir refused = Sir.run(command);
        refused.assertRefused(cause);
        assertThat(refused.out()).isEmpty();
    }

    @Test
    void controlCharactersDoNotReachTheTerminal() {
        assertThat(Sir.typing("\"\\u001b[2J\" = 1", "run -").err())
                .contains("?[2J")
                .doesNotContain("\u001b");
    }
}
