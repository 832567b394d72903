package org.sirsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.disease.Disease;
import org.sirsim.file.ScenarioFile;

class ExperimentCommandsTest {
    private static final String SCHOOL = Sir.example("boarding-school.toml");

    @TempDir
    Path folder;

    @Test
    void anEnsembleHasARowForEachDayAndCompartment() {
        assertThat(Sir.run("grid --cells IS --beta 1 --gamma 0 --days 1 --runs 4 --format csv")
                        .lines())
                .hasSize(7)
                .startsWith("day,compartment,mean,q05,q25,q50,q75,q95")
                .contains("1,I,2,2,2,2,2,2");
    }

    @Test
    void sirRunRepeatsASweepsRow() {
        String scenario = SCHOOL + " --method binomial --lockdown reduction=0.5 --format csv";
        List<String> rows = Sir.run(
                        "sweep ? " + scenario.substring(SCHOOL.length())
                                + " --vary lockdown.from=2:4:1 --vary beta=1.1,1.9 --runs 2",
                        SCHOOL)
                .lines();
        assertThat(rows).hasSize(13).first().asString().startsWith("lockdown.from,beta,run,seed,population,");
        String[] row = rows.get(8).split(",", 5);
        assertThat(row).startsWith("3", "1.9", "2");
        assertThat(Sir.run(
                                "run ? " + scenario.substring(SCHOOL.length())
                                        + " --summary --lockdown.from ? --beta ? --seed ?",
                                SCHOOL,
                                row[0],
                                row[1],
                                row[3])
                        .lines()
                        .get(1))
                .startsWith(row[4]);
    }

    @Test
    void partsJoinToTheWholeAndADeterministicSeedIsEmpty() {
        String sweep = "sweep ? --vary beta=0.1:0.7:0.1 --format csv";
        List<String> whole = Sir.run(sweep, SCHOOL).lines();
        assertThat(whole.get(3)).startsWith("0.3,1,,763,");
        assertThat(IntStream.rangeClosed(1, 3)
                        .boxed()
                        .flatMap(part -> Sir.run(sweep + " --part ?", SCHOOL, part + "/3").lines().stream()
                                .skip(part == 1 ? 0 : 1)))
                .isEqualTo(whole);
        Sir.run(sweep + " --part 0/3", SCHOOL).assertRefused("K from 1");
        Sir.run(sweep + " --part 1/3 --method gillespie", SCHOOL).assertRefused("--seed");
        Sir.run("sweep ? --vary beta=0,1,0,2", SCHOOL).assertRefused("decimal point");
    }

    @Test
    void aComparisonKeepsAFileNameFromBeingAFormula() throws IOException {
        Path closed = Files.writeString(
                folder.resolve("=closed.toml"),
                Files.readString(Path.of(SCHOOL)) + "[[intervention]]\ntype='lockdown'\nreduction=1");
        List<String> rows = Sir.run("compare ? ? --format csv", SCHOOL, closed).lines();
        assertThat(rows.get(2)).startsWith("'=closed,equations,763,0,3,0,0,738.75");
    }

    @Test
    void aComparisonEndsWithTheDeathsIfThereAreAny() {
        assertThat(Sir.run("compare ? ? --format csv", SCHOOL, SCHOOL).lines().get(0))
                .endsWith(",peak_change_high");
        List<String> rows = Sir.run("compare ? ? --fatality 0.1 --days 200 --format csv", SCHOOL, SCHOOL)
                .lines();
        assertThat(rows.get(0)).endsWith(",peak_change_high,deaths");
        String[] cells = rows.get(1).split(",", -1);
        // A tenth of the infections, and of the three first cases.
        assertThat(Double.parseDouble(cells[cells.length - 1]))
                .isCloseTo(0.1 * (Double.parseDouble(cells[5]) + 3), within(1e-6));
    }

    @Test
    void aFitPrintsItsEstimatesAndSavesAScenarioThatRuns() {
        Path saved = folder.resolve("fitted.toml");
        Sir fit = Sir.run(
                "fit ? --beta 1 --data ? --observe I=in_bed --estimate beta,gamma --format json --save ?",
                SCHOOL,
                Sir.example("boarding-school.csv"),
                saved);
        assertThat(fit.out())
                .containsPattern(
                        "\"estimates\":\\{\"beta\":\\{\"value\":1\\.6997\\d+,\"low\":1\\.634\\d+,\"high\":1\\.764")
                .contains("\"sse\":3874.35");
        assertThat(ScenarioFile.read(saved).get(Disease.GAMMA).orElseThrow()).isCloseTo(0.44687, within(5e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run S --plot P",
                "run S --plot-style panels --method euler --error --plot P",
                "run S --method binomial --seed 1 --runs 9 --plot P",
                "compare S S --plot P",
                "sweep S --vary beta=1,2 --plot P",
                "sweep S --vary beta=1,2 --plot-style curves --plot P",
                "sweep S --vary beta=1,2 --vary gamma=0.1:0.5:0.1 --plot P",
                "fit S --data D --observe I=in_bed --estimate beta --plot P",
                "grid --seed 1 --days 20 --snapshot P",
                "network --seed 1 --days 9 --snapshot P",
                "run S --days 5 --snapshot P"
            })
    void aPictureHasItsDataInIt(String command) throws IOException {
        Path file = folder.resolve("picture.png");
        Map<String, Object> files = Map.of("S", SCHOOL, "D", Sir.example("boarding-school.csv"), "P", file);
        Sir.run(
                        command.replaceAll("\\b[SDP]\\b(?!=)", "?"),
                        Stream.of(command.split(" ", 0))
                                .filter(files::containsKey)
                                .map(files::get)
                                .toArray())
                .lines();
        BufferedImage image = ImageIO.read(file.toFile());
        int ink = command.contains("curves") || command.contains("gamma=")
                ? 0x440154
                : command.startsWith("compare") ? 0x0072B2 : 0xD55E00;
        assertThat(IntStream.of(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                        .filter(pixel -> (pixel & 0xFFFFFF) == ink)
                        .count())
                .isGreaterThan(200);
    }

    @Test
    void theOptionsThatTheLibraryNamesAreWordedAsFlags(@TempDir Path files) throws IOException {
        String school = Sir.example("boarding-school.toml");
        Path dates = Files.writeString(files.resolve("d.csv"), "date,n\n01/02/2020,1\n02/02/2020,2\n");
        Sir.run("fit ? --data ? --observe I=n --estimate beta", school, dates)
                .assertRefused("Give --date-format, such as");
        Sir.run("sweep ? --vary beta=1,-1", school).assertRefused("--vary: beta is -1");
        Sir.run("network --contacts ?", Files.writeString(files.resolve("e.txt"), "a b 1 2\nb c 1 2\n"))
                .assertRefused("as in --columns 2,3.");
    }
}
