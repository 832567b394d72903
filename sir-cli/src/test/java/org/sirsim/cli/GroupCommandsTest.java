package org.sirsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Groups and transmission trees, as the commands give them. */
class GroupCommandsTest {
    @TempDir
    Path folder;

    private static double cell(String line, int column) {
        return Double.parseDouble(line.split(",", -1)[column]);
    }

    @Test
    void aRunHasARowForEachDayAndGroupOrASummaryForEach() {
        assertThat(Sir.run("run schools --days 0 --by-group --format csv").lines())
                .containsExactly(
                        "day,group,S,E,I,R,new_infections",
                        "0,children,199980,0,20,0,0",
                        "0,adults,599940,0,60,0,0",
                        "0,elderly,199980,0,20,0,0");
        List<String> summary =
                Sir.run("run schools --by-group --summary --format csv").lines();
        assertThat(summary)
                .hasSize(4)
                .first()
                .isEqualTo("group,population,peak_day,peak_infected,total_infections,attack_rate");
        assertThat(summary.stream().skip(1).mapToDouble(line -> cell(line, 4)).sum())
                .isCloseTo(
                        cell(
                                Sir.run("run schools --summary --format csv")
                                        .lines()
                                        .get(1),
                                3),
                        within(2.0));
    }

    @Test
    void anEnsembleByGroupAddsUpToItsTotals() {
        String run = "run schools --method binomial --seed 1 --runs 5 --days 30 --format csv";
        List<String> groups = Sir.run(run + " --by-group").lines();
        assertThat(groups.get(0)).isEqualTo("day,group,compartment,mean,q05,q25,q50,q75,q95");
        assertThat(groups.stream()
                        .filter(line -> line.matches("30,.*,I,.*"))
                        .mapToDouble(line -> cell(line, 3))
                        .sum())
                .isCloseTo(
                        cell(
                                Sir.run(run).lines().stream()
                                        .filter(line -> line.startsWith("30,I,"))
                                        .findFirst()
                                        .orElseThrow(),
                                2),
                        within(1e-6));
        assertThat(Sir.run(run + " --by-group --summary").lines()).hasSize(4);
    }

    @Test
    void theOrderOfVaccinationTradesInfectionsAgainstDeaths() {
        List<String> totals =
                Sir.run("compare oldest-first youngest-first --format csv").lines();
        assertThat(totals.get(0)).endsWith(",deaths");
        assertThat(cell(totals.get(2), 5)).isLessThan(cell(totals.get(1), 5));
        assertThat(cell(totals.get(2), 13)).isGreaterThan(cell(totals.get(1), 13));
        assertThat(Sir.run("compare oldest-first youngest-first --by-group --format csv").lines().stream()
                        .skip(4)
                        .mapToDouble(line -> cell(line, 8))
                        .sum())
                .isCloseTo(cell(totals.get(2), 7), within(0.01));
    }

    @Test
    void flagsTakeListsAndASweepOneGroupsValue() {
        assertThat(Sir.run(
                                "run three-cities --beta [0.45,0.1,0.4] --lockdown groups=port,town,reduction=0.3 --summary --format csv")
                        .lines()
                        .get(1))
                .startsWith(Sir.run(
                                "sweep three-cities --vary beta.port=0.1 --lockdown reduction=0.3,groups=[town,port] --format csv")
                        .lines()
                        .get(1)
                        .substring("0.1,1,,".length()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"groups", "attack", "matrix"})
    void eachChartIsDrawn(String style) throws IOException {
        Path file = folder.resolve("a.png");
        Sir.run("run oldest-first --summary --plot ? --plot-style ?", file, style)
                .lines();
        BufferedImage image = ImageIO.read(file.toFile());
        assertThat(Arrays.stream(image.getRGB(0, 0, 1200, 720, null, 0, 1200))
                        .map(rgb -> (rgb >> 16 & 255) - (rgb & 255))
                        .filter(tint -> Math.abs(tint) > 40)
                        .count())
                .isGreaterThan(2000);
        Sir.run("equations --plot ? --plot-style ?", file, style).assertRefused("[groups]");
    }

    @Test
    void transmissionsAreWrittenAndChangeNoRow() throws IOException {
        Path file = folder.resolve("tree.csv");
        String run = "network --seed 2 --first-cases 5,7 --format csv";
        List<String> rows = Sir.run(run + " --transmissions ?", file).lines();
        assertThat(rows).isEqualTo(Sir.run(run).lines());
        assertThat(Files.readAllLines(file))
                .startsWith("day,from,to", "0,,5", "0,,7")
                .hasSize(3
                        + (int) rows.stream()
                                .skip(1)
                                .mapToDouble(line -> cell(line, 4))
                                .sum());
        Sir.run("grid --transmissions ?", folder.resolve("none.csv")).assertRefused("Only a network");
        assertThat(folder.resolve("none.csv")).doesNotExist();
    }
}
