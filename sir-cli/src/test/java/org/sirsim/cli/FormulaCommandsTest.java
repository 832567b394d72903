package org.sirsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas and what goes with them, as flags and in the commands' output. */
class FormulaCommandsTest {
    @TempDir
    Path folder;

    @Test
    void addedColumnsComeLastAndTheDateAfterTheDay() {
        assertThat(Sir.run("equations --days 1 --start-date 2020-02-28 --rt --derive ill=max(I,0)/N --format csv")
                        .lines())
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("day,date,S,I,R,new_infections,ill,rt"),
                        line -> assertThat(line).startsWith("0,2020-02-28,990,10,0,0,0.01,2.9"),
                        line -> assertThat(line).startsWith("1,2020-02-29,987,12,1,3,0.012,2.96"));
    }

    @Test
    void wholePeopleAndFractionsFollowAGrowingN() {
        String run = "equations --method adaptive --birth-rate 0.01 --days 100 --every 100 --format csv";
        assertThat(Stream.of(Sir.run(run).lines().get(2).split(",", 0))
                        .skip(1)
                        .limit(3)
                        .mapToInt(Integer::parseInt)
                        .sum())
                .isEqualTo(2718);
        assertThat(Stream.of(Sir.run(run + " --units fractions").lines().get(2).split(",", 0))
                        .skip(1)
                        .limit(3)
                        .mapToDouble(Double::parseDouble)
                        .sum())
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void aCommaWithinBracketsSplitsNothing() {
        assertThat(Sir.run("equations --lockdown reduction=if(t>4,min(0.5,t),0),to=9")
                        .lines()
                        .subList(0, 100))
                .isEqualTo(Sir.run("equations --lockdown from=6,to=9").lines().subList(0, 100));
        assertThat(Sir.run("sweep four-spaces --vary r0=min(2,9),4 --format csv")
                        .lines())
                .hasSize(3);
    }

    @Test
    void theBoardingSchoolIsToldHowToRunOnAGrid() {
        Sir.run("run boarding-school --model grid").assertRefused("give r0");
        assertThat(Sir.run("run boarding-school --model grid --r0 3.8 --summary")
                        .lines())
                .anyMatch(line -> line.matches("r0 +3.8"));
    }

    @Test
    void anEnsembleHasTheAddedColumns() {
        assertThat(Sir.run(
                                "network --runs 3 --seed 1 --days 0 --start-date 2020-01-01 --derive twice=2*I --rt --format csv")
                        .lines())
                .contains("0,2020-01-01,twice,20,20,20,20,20,20", "0,2020-01-01,rt,,,,,,");
    }

    /** The equations that are printed, read back as the flows of a new disease, give the same run. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "overflow",
                "mosquitoes",
                "boarding-school --sigma 0.5 --omega 0.02 --fatality 0.1 --seasonality 0.3"
            })
    void whatIsExplainedIsWhatIsRun(String example) {
        String text = Sir.run("explain " + example).out();
        Map<String, String> slopes = new LinkedHashMap<>();
        List<String> flags = new ArrayList<>();
        Pattern.compile("(?m)^  d(\\w+)/dt += (.*)$")
                .matcher(text)
                .results()
                .forEach(line -> slopes.put(
                        line.group(1),
                        line.group(2)
                                .replaceAll(
                                        "\\bseason\\b",
                                        "(" + "1 + seasonality*cos(2*pi*(t - season_peak)/365)" + ")")));
        slopes.forEach((name, slope) -> flags.add("slope_" + name + "=" + slope));
        List<String[]> rows = Sir.run(
                        "run " + example + " --method euler --units exact --days 3 --format csv"
                                + " --derive ?".repeat(flags.size()),
                        flags.toArray())
                .lines()
                .stream()
                .map(line -> line.split(",", 0))
                .toList();
        assertThat(slopes).hasSizeGreaterThan(3);
        for (int c = 1; c <= slopes.size(); c++) {
            assertThat(Double.parseDouble(rows.get(3)[slopes.size() + 1 + (example.contains(" ") ? 0 : 1) + c]))
                    .isCloseTo(Double.parseDouble(rows.get(4)[c]) - Double.parseDouble(rows.get(3)[c]), within(1e-7));
        }
    }

    @Test
    void explainWritesLatex() {
        assertThat(Sir.run("explain boarding-school --format latex").out())
                .contains("\\frac{dI}{dt} &= \\frac{\\beta \\, S \\, I}{N} - \\gamma \\, I", "$R_0 = 3.80313199$");
        Sir.run("explain hospital").assertRefused("no equations");
    }

    @Test
    void formulasHoldTheirLimitsInASmallHeap() throws Exception {
        String longest = "+t".repeat(4900);
        Map<String, String> causes = Map.of(
                "beta='" + "(".repeat(4000) + "t" + ")".repeat(4000) + "'",
                "100 levels",
                "beta='" + "-".repeat(9000) + "t'",
                "100 levels",
                "beta='t" + "+t".repeat(4_000_000) + "'",
                "10,000 characters",
                "beta='p0'\n[parameters]\np1500=1"
                        + IntStream.range(0, 1500)
                                .mapToObj(i -> "\np" + i + "='p" + (i + 1) + longest + "'")
                                .collect(Collectors.joining()),
                "limit of 1,000,000",
                "beta='p0'\n[parameters]\np90=1"
                        + IntStream.range(0, 90)
                                .mapToObj(i -> "\np" + i + "='p" + (i + 1) + "+1".repeat(4900) + "'")
                                .collect(Collectors.joining()),
                "limit of 500,000");
        for (Map.Entry<String, String> cause : causes.entrySet()) {
            Sir.finish(Sir.process(
                            Sir.java("-Xmx256m"),
                            "run ?",
                            Files.writeString(folder.resolve("big.toml"), cause.getKey())))
                    .assertRefused(cause.getValue());
        }
        String chain = "beta='p0'\n[parameters]\np4000=0.3"
                + IntStream.range(0, 4000)
                        .mapToObj(i -> "\np" + i + "='(p" + (i + 1) + " + p" + (i + 1) + ")/2'")
                        .collect(Collectors.joining());
        assertThat(Sir.typing(chain, "run -").lines())
                .isEqualTo(Sir.run("equations").lines());
    }

    @Test
    void aModelWithBirthsIsSweptAndComparedWithoutAnAttackRate() {
        List<String> swept = Sir.run(
                        "sweep endemic --days 12000 --vary coverage=0,0.9 --format csv --plot ?",
                        folder.resolve("a.png"))
                .lines();
        assertThat(swept.get(0)).startsWith("coverage,run,seed,population,peak_day,peak_infected,total_infections,r0");
        assertThat(Double.parseDouble(swept.get(2).split(",", 0)[6]))
                .isLessThan(Double.parseDouble(swept.get(1).split(",", 0)[6]));
        assertThat(Sir.run("compare endemic measles --days 100 --format json").out())
                .contains("null");
    }
}
