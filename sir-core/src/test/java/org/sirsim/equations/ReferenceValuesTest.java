package org.sirsim.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sirsim.Scenarios.assertChance;
import static org.sirsim.Scenarios.counts;
import static org.sirsim.Scenarios.last;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sirsim.file.ScenarioFile;
import org.sirsim.file.internal.Examples;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.scenario.Result;
import org.sirsim.scenario.Row;
import org.sirsim.scenario.internal.CheckedScenario;

/** Values from independent programs: exact fractions for the discrete method, and SciPy's DOP853 for the rest. */
class ReferenceValuesTest {
    private static final String SMALL = "susceptible=990;infected=10;beta=0.3;gamma=0.1;days=160";
    private static final String DENSITY =
            "transmission='density';susceptible=900;infected=100;gamma=0.12;days=60;beta=";
    private static final String MILLION =
            "method='adaptive';susceptible=999000;infected=1000;beta=0.4;gamma=0.2;days=100";

    private static void assertRow(Row row, double... expected) {
        assertThat(counts(row)).hasSameSizeAs(expected);
        for (int c = 0; c < expected.length; c++) {
            // The references are printed to three places, which for 163.054 is coarser than one part in a million.
            assertThat(counts(row)[c]).isCloseTo(expected[c], within(Math.max(1e-6 * expected[c], 0.0005)));
        }
    }

    @Test
    void discreteCarriesItsRemainders() {
        List<Row> rows = rows(SMALL);
        assertThat(rows).hasSize(161);
        assertThat(counts(rows.get(1))).containsExactly(987, 12, 1);
        assertThat(counts(rows.get(4))).containsExactly(974, 21, 5);
        assertThat(counts(rows.get(30))).containsExactly(261, 310, 429);
        assertThat(counts(rows.get(160))).containsExactly(53, 0, 947);
        assertThat(toml(SMALL).run().warnings()).isEmpty();
    }

    @Test
    void nearestLeavesTheLastCasesIllAndSaysSo() {
        Result result = toml(SMALL + ";rounding='nearest'").run();
        assertThat(counts(result.rows().get(4))).containsExactly(974, 20, 6);
        assertThat(counts(result.rows().get(160))).containsExactly(55, 4, 941);
        assertThat(result.warnings()).singleElement().asString().contains("(4)", "for ever");
    }

    @Test
    void densityTransmissionIsCappedByItsSource() {
        List<Row> fast = rows(DENSITY + 0.0035);
        assertThat(counts(fast.get(1))).containsExactly(585, 403, 12);
        assertThat(counts(fast.get(2))).containsExactly(0, 940, 60);
        assertThat(counts(fast.get(60))).containsExactly(0, 1, 999);
        List<Row> slow = rows(DENSITY + 0.00035);
        assertThat(counts(slow.get(1))).containsExactly(868, 120, 12);
        assertThat(counts(slow.get(60))).containsExactly(51, 4, 945);
    }

    @Test
    void contactProbabilityIsAFormOfDensityTransmission() {
        assertThat(rows("population=1001;contact_probability=0.25"))
                .isEqualTo(rows("population=1001;transmission='density';beta=0.0005"));
    }

    @Test
    void adaptiveSir() {
        Result result = toml(MILLION).run();
        assertRow(result.rows().get(33), 524776.821, 153332.324, 321890.855);
        assertRow(result.rows().get(100), 202957.257, 163.054, 796879.689);
        assertThat(result.summary().figures().get("final_size")).isCloseTo(0.7971541, within(5e-8));
        assertThat(result.summary().figures()).containsEntry("r0", 2.0).containsEntry("herd_immunity_threshold", 0.5);
    }

    @Test
    void adaptiveWithALockdown() {
        Result result = toml(MILLION + lockdown("from=20;to=40;reduction=0.6")).run();
        assertThat(result.rows().get(19).get("I")).isCloseTo(38184.050, withinPercentage(1e-4));
        assertThat(result.rows().get(20).get("I")).isCloseTo(36212.171, withinPercentage(1e-4));
        assertRow(result.rows().get(100), 257235.728, 8218.717, 734545.555);
        assertThat(result.summary().figures()).doesNotContainKey("final_size");
    }

    @Test
    void adaptiveSeir() {
        assertRow(
                last(rows("method='adaptive';susceptible=99990;infected=10;beta=0.5;sigma=0.25;gamma=0.2;days=80")),
                21874.490,
                6658.915,
                10676.632,
                60789.963);
    }

    @Test
    void emiliaRomagnaWithItsLogisticCampaign() {
        List<Row> rows =
                ScenarioFile.read(Examples.path("emilia-romagna")).run().rows();
        assertRow(rows.get(30), 1174823.0, 588758.1, 673816.8, 2021602.1);
        assertRow(rows.get(100), 160346.9, 197781.5, 1205296.7, 2895574.9);
    }

    @Test
    void boardingSchool() {
        assertThat(ScenarioFile.read(Examples.path("boarding-school"))
                        .run()
                        .rows()
                        .get(5)
                        .get("I"))
                .isCloseTo(289.87, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({"euler, 0.02, 2", "rk4, 0.25, 16"})
    void halvingTheStepDividesTheError(String method, double step, double factor) {
        String scenario = MILLION.replace("adaptive", method) + ";error=true;step=";
        double coarse = toml(scenario + step).run().summary().figures().get("max_error");
        double fine = toml(scenario + step / 2).run().summary().figures().get("max_error");
        assertThat(coarse / fine).isCloseTo(factor, withinPercentage(5));
    }

    @Test
    void gillespieDiesEarlyWithChanceOneOverR0() {
        CheckedScenario scenario =
                toml("method='gillespie';population=1000000;infected=1;beta=0.3;gamma=0.1;days=1000");
        int early = 0;
        int runs = 4000;
        for (int seed = 0; seed < runs; seed++) {
            EngineSimulation run = scenario.start(seed, 1);
            while (!run.isOver() && run.row().get("I") < 30) {
                run.step();
            }
            early += run.isOver() ? 1 : 0;
        }
        assertChance(early, runs, 1.0 / 3);
    }
}
