package org.sirsim.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sirsim.Scenarios.assertChance;
import static org.sirsim.Scenarios.assertLawful;
import static org.sirsim.Scenarios.counts;
import static org.sirsim.Scenarios.last;
import static org.sirsim.Scenarios.quarantine;
import static org.sirsim.Scenarios.randomDisease;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;
import static org.sirsim.Scenarios.vaccination;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.file.ScenarioFile;
import org.sirsim.file.internal.Examples;
import org.sirsim.internal.model.Units;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.internal.simulation.RowEstimates;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.internal.text.Numbers;
import org.sirsim.scenario.Result;
import org.sirsim.scenario.Row;
import org.sirsim.scenario.Summary;
import org.sirsim.scenario.internal.CheckedScenario;

class MethodsTest {
    @Property(tries = 300, seed = "1")
    void everyMethodKeepsEverybodyAndGoesBelowZeroNowhere(@ForAll long seed, @ForAll Equations.Method method) {
        Random random = new Random(seed);
        boolean stepped = EnumSet.of(Equations.Method.EULER, Equations.Method.RK4, Equations.Method.BINOMIAL)
                .contains(method);
        boolean drawn = method == Equations.Method.BINOMIAL || method == Equations.Method.GILLESPIE;
        boolean whole = drawn || method == Equations.Method.DISCRETE;
        String keys = "days=30;method='" + method + "'" + (drawn ? ";seed=" + seed : "")
                + (stepped ? ";step=" + List.of(0.3, 1, 2.5, 10).get(random.nextInt(4)) : "");
        Result result = toml(keys
                        + randomDisease(random, 200)
                        + (random.nextBoolean() ? vaccination("from=5;doses=170") : ""))
                .run();
        assertLawful(result, whole ? 0 : 1e-9);
        assertThat(!whole
                        || result.rows().stream()
                                .flatMapToDouble(row -> Arrays.stream(counts(row)))
                                .allMatch(Numbers::isWhole))
                .isTrue();
    }

    @ParameterizedTest
    @EnumSource(Equations.Method.class)
    void aCustomSeirdsIsTheBuiltInOne(Equations.Method method) {
        String keys = "days=40;method='" + method + "'"
                + (method == Equations.Method.BINOMIAL || method == Equations.Method.GILLESPIE ? ";seed=5" : "");
        Result builtIn = toml(keys + ";beta=0.5;sigma=0.25;gamma=0.25;fatality=0.25;omega=0.125")
                .run();
        Result custom = toml(keys
                        + ";[compartments];S=990;E=0;I=10;R=0;D=0;[parameters];b=0.5;[[flow]];from='S';to='E';by='I';rate='b'"
                        + ";[[flow]];from='E';to='I';rate=0.25;[[flow]];from='I';to='R';rate=0.1875;[[flow]];from='I';to='D';rate=0.0625;[[flow]];from='R';to='S';rate=0.125")
                .run();
        assertThat(custom.rows()).isEqualTo(builtIn.rows());
        assertThat(custom.summary().figures().get("r0")).isCloseTo(2, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"binomial, step=1", "binomial, step=0.1", "binomial, step=2", "gillespie, ''"})
    void aRateIsNotUsedAsAProbability(String method, String step) {
        Row row = last(rows(
                "seed=1;population=200000;infected=200000;beta=0;gamma=0.8;days=2;method='" + method + "';" + step));
        assertChance(row.get("I"), 200_000, Math.exp(-1.6));
    }

    @Test
    void binomialHandlesATrillionPeople() {
        Row row = last(
                rows("method='binomial';seed=1;population=1e12;infected=1e12;beta=0;gamma=0.5;fatality=0.2;days=1"));
        assertChance(row.get("D"), 1e12, 0.2 * -Math.expm1(-0.5));
        assertThat(row.get("I") + row.get("R") + row.get("D")).isEqualTo(1e12);
    }

    @Test
    void aLongStepGivesARowForEachStep() {
        assertThat(rows("method='rk4';step=10;days=25")).extracting(Row::day).containsExactly(0.0, 10.0, 20.0, 25.0);
        assertThat(rows("method='euler';step=1.1;days=11")).hasSize(11);
        assertThat(rows("method='euler';step=0.3;days=2")).extracting(Row::day).containsExactly(0.0, 1.0, 2.0);
    }

    @Test
    void eulerIsTheTextbookFormula() {
        assertThat(counts(rows("method='euler';step=2").get(1)))
                .containsExactly(new double[] {990 - 5.94, 10 + 5.94 - 2, 2}, within(1e-10));
    }

    @Test
    void onlyAStepThatWouldGoBelowZeroIsCutWithOneWarning() {
        assertThat(toml("method='euler';step=2").run().warnings()).isEmpty();
        Result cut = toml("method='euler';step=10;beta=0.9;gamma=0.3").run();
        assertThat(cut.warnings()).singleElement().asString().contains("below zero");
        assertLawful(cut, 1e-12);
    }

    @Test
    void fractionsAreShownExactlyAndPeopleAddUp() {
        CheckedScenario fractions = toml("method='rk4';susceptible=0.7;infected=0.2;recovered=0.1");
        assertThat(fractions.plan().units()).isEqualTo(Units.EXACT);
        assertThat(fractions.plan().population()).isEqualTo(1);
        assertThat(Units.PEOPLE.show(new double[] {3.4, 3.35, 3.25}, 10)).containsExactly(4, 3, 3);
        assertThat(Units.PEOPLE.show(new double[] {3.6, 3.7, 2.7}, 10)).containsExactly(3, 4, 3);
    }

    @Test
    void estimatesGiveBackEulersParameters() {
        EngineSimulation run = toml("method='euler';beta=0.4;gamma=0.25;fatality=0.1" + quarantine("rate=0.05"))
                .start();
        SimulationRow before = run.step();
        RowEstimates found = RowEstimates.between(before, run.step(), run.plan());
        assertThat(new double[] {found.beta(), found.gamma(), found.r0()})
                .containsExactly(new double[] {0.4, 0.25, 1.6}, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "beta=0.3",
                "beta=0.05",
                "beta=0.3;recovered=300;vaccinated=100",
                "beta=0.5;sigma=0.3",
                "beta=0",
                "infected=0",
                "gamma=0"
            })
    void theFinalSizeIsWhereTheEquationsEnd(String keys) {
        Result result = toml("method='adaptive';days=2000;" + keys).run();
        Row end = last(result.rows());
        assertThat(result.summary().figures().get("final_size"))
                .isCloseTo((end.get("R") + end.get("I")) / 1000, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sigma=0.3;fatality=0.1",
                "omega=0.05",
                "vaccinated=50;[[intervention]];type='vaccination';speed=0.05",
                "[[intervention]];type='quarantine';from=9"
            })
    void adaptiveCountsTheSameInfectionsAndRemovalsAsAFineRk4(String keys) {
        SimulationRow adaptive =
                toml("method='adaptive';days=30;" + keys).start().finish().row();
        SimulationRow fine =
                toml("method='rk4';step=0.01;days=30;" + keys).start().finish().row();
        assertThat(adaptive.totalInfections()).isCloseTo(fine.totalInfections(), withinPercentage(1e-6));
        assertThat(adaptive.removals()).isCloseTo(fine.removals(), withinPercentage(1e-6));
    }

    @Test
    void thePredictedPeakIsTheTopOfTheCurve() {
        Summary slow =
                toml("method='adaptive';beta=0.003;gamma=0.001;days=6000").run().summary();
        assertThat(slow.figures().get("predicted_peak")).isCloseTo(slow.peakInfected(), within(1e-3));
    }

    @Test
    void r0CountsEveryRouteOfInfection() {
        // A third of the cases infect at 0.5 and two thirds at 0.25, each for 1/0.15 days.
        assertThat(ScenarioFile.read(Examples.path("custom-disease"))
                        .run()
                        .summary()
                        .figures()
                        .get("r0"))
                .isCloseTo((0.5 / 3 + 0.25 * 2 / 3) / 0.15, within(1e-12));
        assertThat(toml("transmission='density';beta=0.0005").run().summary().figures())
                .containsEntry("r0", 5.0);
        assertThat(toml("sigma=0").run().summary().figures())
                .containsEntry("r0", 0.0)
                .doesNotContainKey("final_size");
        assertThat(toml("gamma=0").run().summary().figures().get("r0")).isNaN();
    }

    @Test
    void theExposedAndTheQuarantinedKeepARunFromBeingOver() {
        assertThat(toml("sigma=0.2;infected=0;exposed=1").start().isOver()).isFalse();
        EngineSimulation isolated =
                toml("gamma=0;beta=0" + quarantine("rate=1")).start();
        assertThat(isolated.step().get("I")).isZero();
        assertThat(isolated.isOver()).isFalse();
        assertThat(toml("infected=0;recovered=5;omega=0.1").start().isOver()).isTrue();
    }
}
