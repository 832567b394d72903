package org.sirsim.patches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sirsim.Scenarios.assertLawful;
import static org.sirsim.Scenarios.counts;
import static org.sirsim.Scenarios.last;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.quarantine;
import static org.sirsim.Scenarios.randomDisease;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;
import static org.sirsim.Scenarios.vaccination;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.disease.Disease;
import org.sirsim.grid.Grid;
import org.sirsim.scenario.Result;
import org.sirsim.scenario.Row;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.Summary;
import org.sirsim.scenario.internal.CheckedScenario;

class PatchesTest {
    private static final String PATCHES = "model='patches';";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        neighborhood='moore' | 37 | 0.535286 | 0.756128 | 0.187594
        neighborhood='von-neumann' | 62 | 0.362278 | 0.932769 | 0.052081
        radius=2;contact='distance' | 18 | 0.727677 | 0.002147 | 0.688157
        """)
    void referenceValues(String keys, int peakDay, double peak, double susceptible, double infectious) {
        Result result =
                toml(PATCHES + "width=50;height=50;beta=0.3;gamma=0.05;" + keys).run();
        assertThat(result.summary().peakDay()).isEqualTo(peakDay);
        assertThat(new double[] {
                    result.summary().peakInfected(),
                    result.rows().get(20).get("S"),
                    result.rows().get(20).get("I")
                })
                .containsExactly(new double[] {peak, susceptible, infectious}, within(5e-7));
    }

    @ParameterizedTest
    @CsvSource({
        "0.3, 0.3, 0.11",
        "0.3, 0.6, 0.06",
        "0.3, 1, 0.03",
        "0.6, 0.3, 0.06",
        "0.6, 0.6, 0.03",
        "0.6, 1, 0.02",
        "1, 0.3, 0.03",
        "1, 0.6, 0.02",
        "1, 1, 0.01"
    })
    void withLevelsInfectionSpreadsOnlyFromTheThreshold(double beta, double contact, double rounded) {
        String keys = PATCHES + "width=3;height=3;days=1;levels=100;self_contact=0;beta=" + beta + ";contact=" + contact
                + ";infected_fraction=";
        double threshold = toml(keys + 0.5).run().summary().figures().get("spread_threshold");
        assertThat(Math.round(100 * threshold) / 100.0).isEqualTo(rounded);
        double least = Math.ceil(100 * threshold - 1e-9);
        assertThat(last(rows(keys + least / 100)).newInfections()).isCloseTo(8 * 0.01 / 9, within(1e-15));
        assertThat(last(rows(keys + (least - 1) / 100)).newInfections()).isZero();
    }

    @Test
    void levelsRoundDownTheNewCasesAndThoseStayingIll() {
        // 0.3 × 0.5 × 0.5 = 0.075 are infected, and 0.95 × 0.5 = 0.475 stay ill.
        assertThat(counts(last(rows(PATCHES + "width=1;height=1;levels=100;days=1"))))
                .containsExactly(new double[] {0.43, 0.54, 0.03}, within(1e-15));
    }

    @Property(tries = 40, seed = "7")
    void theRowsAgreeWithPlainLoops(
            @ForAll long seed, @ForAll Grid.Neighborhood shape, @ForAll @IntRange(min = 1, max = 4) int radius) {
        Random random = new Random(seed);
        int width = 1 + random.nextInt(random.nextBoolean() ? 5 : 70);
        int height = 1 + random.nextInt(70);
        Scenario scenario = Patches.scenario()
                .set(Patches.WIDTH, width)
                .set(Patches.HEIGHT, height)
                .set(Patches.RADIUS, radius)
                .set(Patches.NEIGHBORHOOD, shape)
                .set(
                        Patches.EDGES,
                        Math.min(width, height) > 2 * radius && random.nextBoolean()
                                ? Grid.Edges.WRAP
                                : Grid.Edges.CLOSED)
                .set(Patches.CONTACT, random.nextBoolean() ? Contact.BY_DISTANCE : Contact.of(random.nextDouble()))
                .set(Disease.BETA, random.nextDouble())
                .days(40)
                .build();
        PlainPatches plain = new PlainPatches(scenario);
        for (Row row : scenario.run().rows().subList(1, 41)) {
            assertThat(counts(row)).containsExactly(plain.step(), within(1e-11));
        }
    }

    @Property(tries = 60, seed = "8")
    void anyDiseaseKeepsEverybody(@ForAll long seed, @ForAll boolean levels) {
        assertLawful(
                toml(PATCHES + "width=9;height=7;days=20" + (levels ? ";levels=50" : "")
                                + randomDisease(new Random(seed), 40))
                        .run(),
                1e-12);
    }

    @Test
    void randomMixingApproachesEulersEquations() {
        List<Row> mixed = rows(PATCHES + "mixing='random';seed=1;width=60;height=60;beta=0.02;gamma=0.02;days=250");
        Summary euler = toml("method='euler';population=1;infected=" + 0.5 / 3600 + ";beta=0.1;gamma=0.02;days=250")
                .run()
                .summary();
        assertThat(mixed.stream().mapToDouble(row -> row.get("I")).max().orElseThrow())
                .isCloseTo(euler.peakInfected(), withinPercentage(1));
        assertThat(last(mixed).totalInfections()).isCloseTo(euler.totalInfections(), withinPercentage(1));
    }

    @Test
    void onePatchIsEulersEquationsUnderEveryIntervention() {
        String interventions = ";days=30;beta=0.3;gamma=0.05" + lockdown("when='I > 55%';until='I < 40%'")
                + quarantine("from=4;rate=0.05") + vaccination("from=2;doses=0.01");
        assertThat(counts(last(rows(PATCHES + "width=1;height=1" + interventions))))
                .containsExactly(
                        counts(last(rows("method='euler';population=1;infected=0.5" + interventions))), within(1e-12));
    }

    @Test
    void smallDosesAreNotLostToLevels() {
        assertThat(last(rows(PATCHES + "levels=10;beta=0;days=20" + vaccination("doses=0.004")))
                        .get("V"))
                .isCloseTo(0.08, within(0.003));
    }

    @ParameterizedTest
    @ValueSource(strings = {"radius=3", "mixing='random';seed=4"})
    void threadsChangeNoBit(String keys) {
        CheckedScenario scenario = toml(PATCHES + "width=300;height=500;days=12;" + keys);
        assertThat(scenario.start(2).finish().row())
                .isEqualTo(scenario.start(1).finish().row())
                .isEqualTo(scenario.start(7).finish().row());
    }
}
