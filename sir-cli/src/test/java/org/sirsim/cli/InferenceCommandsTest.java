package org.sirsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sirsim.disease.Disease;
import org.sirsim.file.ScenarioFile;
import org.sirsim.fit.Fit;
import org.sirsim.fit.Prior;
import org.sirsim.internal.text.Numbers;

/** From counts to a decision, on the command line. */
class InferenceCommandsTest {
    @TempDir
    Path folder;

    @Test
    void aFitTableIsRepeatedAndItsDrawsFeedRunsAndComparisons() throws IOException {
        Files.copy(Path.of(Sir.example("boarding-school.csv")), folder.resolve("beds.csv"));
        String school = schoolWithoutItsTable();
        Path draws = folder.resolve("draws.csv");
        Path predictions = folder.resolve("ahead.csv");
        Path file = Files.writeString(
                folder.resolve("a.toml"),
                school
                        + "[fit]\ndata='beds.csv'\nobserve={I='in_bed'}\nestimate=['beta','gamma','infected']\nlikelihood='negative-binomial'\nsamples=400\n[fit.prior]\nbeta='normal(2,1)'\n");
        List<String> fitted = Sir.run(
                        "fit ? --format csv --save-draws ? --forecast 2 --predictions ? --save ? --plot ? --plot-style pairs",
                        file,
                        draws,
                        predictions,
                        folder.resolve("b.toml"),
                        folder.resolve("pairs.png"))
                .lines();
        assertThat(fitted)
                .isEqualTo(Sir.run(
                                "fit boarding-school --data ? --observe I=in_bed --estimate beta,gamma,infected --likelihood negative-binomial --samples 400 --prior beta=normal(2,1) --format csv --threads 1",
                                folder.resolve("beds.csv"))
                        .lines())
                .first()
                .isEqualTo("parameter,value,low,high,mean,sd,ess,rhat,prior,ess_tail");
        assertThat(Files.readAllLines(draws))
                .hasSize(401)
                .first()
                .isEqualTo("chain,beta,gamma,infected,overdispersion");
        assertThat(Files.readAllLines(draws).stream()
                        .skip(1)
                        .mapToDouble(line -> Double.parseDouble(line.split(",", 0)[1]))
                        .average()
                        .orElseThrow())
                .isCloseTo(Double.parseDouble(fitted.get(1).split(",", 0)[4]), within(1e-9));
        assertThat(Files.readAllLines(predictions))
                .hasSize(17)
                .startsWith("day,quantity,observed,mean,q05,q25,q50,q75,q95,date")
                .last()
                .asString()
                .startsWith("15,I,,")
                .endsWith("1978-02-06");
        assertThat(Sir.run("fit ? --format csv", folder.resolve("b.toml")).lines())
                .hasSameSizeAs(fitted);
        assertThat(ImageIO.read(folder.resolve("pairs.png").toFile()).getWidth())
                .isEqualTo(1000);
        assertThat(Sir.run("run ? --draws ? --method binomial --summary --format csv", file, draws)
                        .lines()
                        .get(1))
                .startsWith("400,763,");
        double[] averted = Stream.of(Sir.run(
                                "compare ? ? --draws ? --format csv",
                                file,
                                Files.writeString(
                                        folder.resolve("c.toml"), school + "[[intervention]]\ntype='lockdown'\n"),
                                draws)
                        .lines()
                        .get(2)
                        .split(",", 0))
                .skip(7)
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(averted[0]).isStrictlyBetween(averted[1] + 20, averted[2] - 20);
    }

    @Test
    void theCommandAndTheLibraryGiveOneFitFromATableAndFlagsOverrideIt() throws IOException {
        Files.copy(Path.of(Sir.example("boarding-school.csv")), folder.resolve("beds.csv"));
        Path file = Files.writeString(
                folder.resolve("a.toml"),
                schoolWithoutItsTable()
                        + "[fit]\ndata='beds.csv'\nend=1978-02-01\nobserve={I='in_bed'}\nestimate='beta, gamma'\nlikelihood='poisson'\n"
                        + "samples=100\nseed=3\nprior={beta='normal(2,1)',gamma='beta(2,2)'}\n");
        Fit fit = Fit.of(ScenarioFile.read(file));
        assertSameBeta(Sir.run("fit ? --format csv", file), fit);
        assertSameBeta(
                Sir.run("fit ? --format csv --seed 4 --prior beta=uniform(1,3)", file),
                fit.seed(4).prior("beta", Prior.uniform(1, 3)));
        assertThat(Sir.run("fit ? --format json", file).out()).containsPattern("\"observations\": ?11");
        assertThat(Sir.run("fit ? --format json --end 1978-01-29", file).out()).containsPattern("\"observations\": ?8");
    }

    @Test
    void aFitToOtherCountsIsSavedThoughTheTablesOwnFileIsMissing() throws IOException {
        Path file = Files.copy(Path.of(Sir.example("boarding-school.toml")), folder.resolve("a.toml"));
        Path saved = folder.resolve("b.toml");
        Sir.run("fit ? --data ? --estimate beta --beta 1 --save ?", file, Sir.example("boarding-school.csv"), saved)
                .lines();
        assertThat(ScenarioFile.read(saved).get(Disease.BETA).orElseThrow()).isCloseTo(1.7, within(0.01));
    }

    private static String schoolWithoutItsTable() throws IOException {
        String text = Files.readString(Path.of(Sir.example("boarding-school.toml")));
        return text.substring(0, text.indexOf("[fit]"));
    }

    /** Compares all 15 digits that CSV has. */
    private static void assertSameBeta(Sir printed, Fit fit) {
        assertThat(printed.lines().get(1))
                .startsWith("beta,"
                        + Numbers.significant(fit.run().estimates().get("beta").value(), 15) + ",");
    }

    @Test
    void rtHasARowForEachWindow() {
        assertThat(Sir.run(
                                "rt ? --column in_bed --serial-interval 2.6 --serial-sd 1.5 --window 3 --format csv --plot ?",
                                Sir.example("boarding-school.csv"),
                                folder.resolve("rt.png"))
                        .lines())
                .hasSize(12)
                .startsWith("day,date,mean,sd,q025,q50,q975")
                .element(1)
                .asString()
                .startsWith("4,1978-01-25,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "four-spaces --days 60 | r0=1.5:3 | infected=1:3",
                "four-spaces --days 30 --model grid --seed 1 | r0=1:4 | infected=10:11",
                "four-spaces --days 30 --model network --seed 1 | r0=1:4 | infected=10:11",
                "four-spaces --days 20 --model patches | r0=1:4 | infected_fraction=0.4:0.5",
                "hospital | days=1:20 | beds=9:10"
            })
    void sensitivityWorksOnEveryModel(String scenario, String strong, String weak) {
        List<String> lines = Sir.run(
                        "sensitivity " + scenario + " --vary ? --vary ? --samples 64 --format csv", strong, weak)
                .lines();
        assertThat(lines.get(0)).startsWith("key,first,total,prcc,");
        assertThat(Double.parseDouble(lines.get(1).split(",", 0)[2]))
                .isGreaterThan(Double.parseDouble(lines.get(2).split(",", 0)[2]));
    }
}
