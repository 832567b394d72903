package org.sirsim.individuals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.assertLawful;
import static org.sirsim.Scenarios.change;
import static org.sirsim.Scenarios.flows;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;
import static org.sirsim.Scenarios.transfer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.scenario.Result;
import org.sirsim.scenario.Row;
import org.sirsim.scenario.internal.CheckedScenario;

/** One description of a disease and its interventions, in each space. */
class EveryModelTest {
    private static final String GRID = "model='grid';seed=1;";
    private static final String NETWORK = "model='network';seed=1;";
    private static final String PATCHES = "model='patches';";

    private static double figure(String scenario, String name) {
        return toml("days=0;" + scenario).run().summary().figures().get(name);
    }

    @Test
    void r0GivesEachModelItsOwnBeta() {
        assertThat(figure(GRID + "r0=3", "beta")).isCloseTo(0.05660377, within(1e-8));
        assertThat(figure(GRID + "r0=3;infectious_days='14..20'", "beta")).isCloseTo(0.0273566, within(1e-7));
        assertThat(figure(NETWORK + "r0=3;degree=8;graph='scale-free'", "beta")).isCloseTo(0.05660377, within(1e-8));
        assertThat(figure(PATCHES + "r0=3;gamma=0.1", "beta")).isCloseTo(0.06, within(1e-12));
        assertThat(figure(GRID + "r0=3;density=0.5", "r0")).isCloseTo(3, within(1e-9));
        assertThatThrownBy(() -> toml(GRID + "r0=5;density=0.5"))
                .hasMessageContaining("too few")
                .hasMessageContaining("would be 4");
    }

    /** With σ next to nothing those whom the first cases infect infect nobody, and the first cases are too few to meet. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                GRID + "width=2048;height=2048;density=0.75;edges='wrap';gamma=0.3",
                NETWORK + "population=1000000;degree=6;infectious_days='2..5'"
            })
    void aFirstCaseInfectsR0Others(String model) {
        int cases = 3000;
        assertThat(toml(model + ";days=60;r0=2;sigma=1e-12;infected=" + cases)
                                .run()
                                .summary()
                                .totalInfections()
                        / cases)
                .isCloseTo(2, within(5 * 1.7 / Math.sqrt(cases)));
    }

    @Test
    void weightsCountInR0(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("net.csv"), "a,b,weight\nx,y,1\ny,z,2\n");
        assertThat(figure(
                        NETWORK + "contacts='" + file.toString().replace('\\', '/') + "';beta=0.5;gamma=1;infected=1",
                        "r0"))
                .isCloseTo(2 * (0.5 + 0.75) / 3, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {GRID, NETWORK, PATCHES, ""})
    void aChangeOrAFormulaDoesWhatALockdownDoes(String model) {
        String disease = model + "days=40;";
        List<Row> expected = rows(disease + "beta=0.25" + lockdown("from=5;to=9;reduction=0.5"));
        assertThat(rows(disease + "beta=0.25" + change("key='beta';value=0.125;from=5;to=9")))
                .isEqualTo(expected)
                .isNotEqualTo(rows(disease + "beta=0.25"));
        assertThat(rows(disease + "beta='if(t >= 4 and t < 9, 0.125, 0.25)'")).isEqualTo(expected);
        assertThat(rows(disease + "beta=0.25;seasonality=0.5;season_peak=10"))
                .isEqualTo(rows(disease + "beta='0.25*(1 + 0.5*cos(2*pi/365*(t - 10)))'"));
        assertThatThrownBy(() -> rows(disease + "beta='t/10'"))
                .hasMessageContaining("on day 12")
                .hasMessageContaining("probability");
    }

    @Test
    void aChangeOfMobilityMovesPeople() {
        String grid = GRID + "density=0.5;days=30;";
        assertThat(rows(grid + "mobility=0" + change("key='mobility';value=0.8")))
                .isEqualTo(rows(grid + "mobility=0.8"))
                .isNotEqualTo(rows(grid + "mobility=0"));
    }

    @ParameterizedTest
    @ValueSource(strings = {GRID + "width=300;", NETWORK})
    void aTransferMovesExactlySoManyAndTheirTimersStartAndStop(String model) {
        Result result = toml(model + "days=14;infected=0;beta=0;infectious_days='4..4'"
                        + transfer("source='S';target='I';people=700;from=2;to=2")
                        + transfer("source='I';target='S';share=1;from=3;to=3")
                        + transfer("source='S';target='I';people=1e6;from=5;to=5"))
                .run();
        double all = result.summary().population();
        assertLawful(result, 0);
        assertThat(result.rows().stream().limit(11).map(row -> row.get("I")))
                .containsExactly(0.0, 0.0, 700.0, 0.0, 0.0, all, all, all, all, 0.0, 0.0);
        assertThat(result.summary().totalInfections()).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                GRID + "width=700;height=700;infected=0",
                NETWORK + "infected=0",
                PATCHES + "width=200;height=200;infected_fraction=0"
            })
    void seededCasesSpreadAlikeOnAnyThreadsAndTheRunIsNotOverBefore(String model) {
        CheckedScenario scenario = toml(model + ";days=20" + transfer("source='S';target='I';share=0.01;from=5;to=5"));
        EngineSimulation one = scenario.start(1);
        assertThat(one.isOverForGood()).isFalse();
        assertThat(one.finish().row()).isEqualTo(scenario.start(3).finish().row());
        assertThat(one.row().totalInfections()).isGreaterThan(0.01 * one.row().population());
        assertLawful(scenario.run(), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {GRID, NETWORK, PATCHES})
    void rtIsTheLastWeeksInfectionsOverTheInfectiousTimesTheirDays(String model) {
        List<Row> rows = rows(model + "rt=true;gamma=0.125;days=20");
        double infections = IntStream.rangeClosed(14, 20)
                .mapToDouble(day -> rows.get(day).newInfections())
                .sum();
        double infectious = IntStream.rangeClosed(13, 19)
                .mapToDouble(day -> rows.get(day).get("I"))
                .sum();
        assertThat(rows.get(20).get("rt")).isCloseTo(infections / infectious * 8, within(1e-9));
        assertThat(rows.get(0).get("rt")).isNaN();
    }

    @ParameterizedTest
    @ValueSource(strings = {GRID, NETWORK, PATCHES})
    void openFlowsAreSentToTheEquations(String model) {
        assertThatThrownBy(() -> toml(model + "birth_rate=0.1")).hasMessageContaining("equations");
        assertThatThrownBy(() -> toml(model + "[compartments];S=9;I=1" + flows("from='I', rate=0.1")))
                .hasMessageContaining("equations");
    }

    @ParameterizedTest
    @ValueSource(strings = {"method='adaptive'", "model='grid';seed=1", "model='network';seed=1"})
    void aListInByIsAFlowForEachOfItsCompartments(String model) {
        String start = model + ";days=30;[compartments];S=900;I=5;A=5";
        assertThat(rows(start + flows("from='S', to='A', by=['I','A'], rate=0.02")))
                .isEqualTo(rows(
                        start + flows("from='S', to='A', by='I', rate=0.02", "from='S', to='A', by='A', rate=0.02")));
    }

    @Test
    void rtThatHasNoValueYetStartsNothing() {
        assertThat(toml("model='grid';seed=1;days=20" + lockdown("when='rt > 1'"))
                        .run()
                        .summary()
                        .interventions()
                        .get(0)
                        .periods()
                        .get(0)
                        .from())
                .isGreaterThan(1);
    }
}
