package org.sirsim.disease;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sirsim.Scenarios.toml;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.InputException;
import org.sirsim.Scenarios;
import org.sirsim.formula.internal.Notation;
import org.sirsim.internal.explain.Explanation;
import org.sirsim.internal.math.statistics.Quantiles;
import org.sirsim.internal.simulation.EngineSimulation;
import org.sirsim.scenario.internal.CheckedScenario;

/** Each tolerance is four standard errors, so a right program fails one check in 16,000. */
class NoiseTest {
    private static double[] path(String noise, int days, long seed) {
        return shown("days=" + days + ";seed=" + seed + ";method='euler';[derived];shown='z';[noise.z];" + noise);
    }

    private static double[] shown(String scenario) {
        return Scenarios.rows(scenario).stream()
                .mapToDouble(row -> row.get("shown"))
                .toArray();
    }

    @Test
    void noisyFlowsSpreadTheCasesAsAnIndependentSimulationDoes() {
        CheckedScenario scenario = toml("days=365;method='rk4';step=1;birth_rate='1/18250';death_rate='1/18250'"
                + ";[compartments];S=100000;I=500;R=899500;[noise.z];sd=10"
                + ";[[flow]];from='S';to='I';by='I';rate=1;[[flow]];from='I';to='R';rate=0.1"
                + ";[[flow]];from='S';to='I';amount='max(0, z)';[[flow]];from='I';to='S';amount='max(0, -z)'");
        Quantiles cases = new Quantiles(IntStream.range(0, 500)
                .mapToDouble(seed -> scenario.start(seed, 1).finish().row().get("I"))
                .toArray());
        // The reference is itself from 2,000 runs.
        double error = 121 * Math.sqrt(1 / 500.0 + 1 / 2000.0);
        assertThat(cases.mean()).isCloseTo(472, within(4 * error));
        assertThat(cases.sd()).isCloseTo(121, within(4 * error / Math.sqrt(2)));
    }

    @Test
    void aValueHoldsForItsDaysAndKeepsItsMemory() {
        double[] z = path("sd=2;memory=0.6;every=3", 30_000, 1);
        double products = 0;
        double squares = 0;
        for (int day = 1; day + 3 < z.length; day += 3) {
            assertThat(z[day + 2]).isEqualTo(z[day + 1]).isEqualTo(z[day]).isNotEqualTo(z[day + 3]);
            products += z[day] * z[day + 3];
            squares += z[day] * z[day];
        }
        assertThat(z[0]).isEqualTo(z[1]);
        assertThat(products / squares).isCloseTo(0.6, within(4 * Math.sqrt((1 - 0.36) / 10_000)));
        assertThat(squares / 10_000).isCloseTo(6.25, within(4 * 6.25 * Math.sqrt(2 * 1.36 / 0.64 / 10_000)));
    }

    @Test
    void itStartsFromItsSettledDistributionOrAsAWalkFromZero() {
        CheckedScenario scenario = toml("days=0;[derived];shown='z';[noise.z];sd=2;memory=0.6");
        Quantiles first = new Quantiles(IntStream.range(0, 4000)
                .mapToDouble(seed -> scenario.start(seed, 1).row().get("shown"))
                .toArray());
        assertThat(first.sd()).isCloseTo(2.5, within(4 * 2.5 / Math.sqrt(8000)));
        double[] walk = path("sd=2;memory=1", 2, 1);
        assertThat(walk[1]).isZero();
        assertThat(walk[2]).isNotZero();
    }

    @Test
    void anotherNoiseOrAnotherMethodLeavesItsDrawsAlone() {
        double[] alone = path("sd=1;memory=0.5", 20, 7);
        assertThat(
                        shown(
                                "days=20;seed=7;method='gillespie';drift=0.2;[derived];other='a';shown='z';[noise.a];sd=1;[noise.z];sd=1;memory=0.5"))
                .isEqualTo(alone);
        assertThat(path("sd=1;memory=0.5", 20, 8)).isNotEqualTo(alone);
    }

    /** With hardly anybody infected, I grows each day by exp(β·exp(x) − γ), which gives x away. */
    @Test
    void driftMultipliesTheInfectionRateByAWeeklyNoise() {
        CheckedScenario scenario =
                toml("method='adaptive';beta=0.3;gamma=0.2;population=1e12;infected=1;days=14;drift=0.2");
        double[][] x = new double[2][1000];
        for (int seed = 0; seed < 1000; seed++) {
            EngineSimulation run = scenario.start(seed, 1);
            for (int day = 0; day < 14; day++) {
                double before = run.row().get("I");
                double today = StrictMath.log((StrictMath.log(run.step().get("I") / before) + 0.2) / 0.3);
                if (day % 7 > 0) {
                    assertThat(today).isCloseTo(x[day / 7][seed], within(1e-5));
                }
                x[day / 7][seed] = today;
            }
        }
        double settled = 0.2 / Math.sqrt(1 - 0.75 * 0.75);
        assertThat(new Quantiles(x[0]).sd()).isCloseTo(settled, within(4 * settled / Math.sqrt(2000)));
        assertThat(new Quantiles(IntStream.range(0, 1000)
                                .mapToDouble(i -> x[1][i] - 0.75 * x[0][i])
                                .toArray())
                        .sd())
                .isCloseTo(0.2, within(4 * 0.2 / Math.sqrt(2000)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"discrete", "euler", "rk4", "adaptive", "binomial", "gillespie"})
    void everyMethodIsRandomWithItAndKeepsItsR0(String method) {
        CheckedScenario scenario = toml("r0=2;drift=0.1;days=60;method='" + method + "'");
        assertThat(scenario.seed()).isPresent();
        assertThat(scenario.start(1, 1).finish().row())
                .isEqualTo(scenario.start(1, 1).finish().row())
                .isNotEqualTo(scenario.start(2, 1).finish().row());
        assertThat(scenario.run().summary().figures().get("r0")).isCloseTo(2, within(1e-9));
    }

    @Test
    void aSummaryThatPassesOverRowsMeetsEveryValue() {
        CheckedScenario scenario = toml("r0=2;drift=0.3;days=400;method='adaptive';seed=3");
        assertThat(scenario.start(1).finish().row().get("R"))
                .isCloseTo(Scenarios.last(scenario.run().rows()).get("R"), withinPercentage(1e-8));
    }

    @Test
    void itsKeysHaveNamesAndTakeFormulas() {
        CheckedScenario scenario = toml("beta='0.3*exp(z)';[parameters];s=0.1;[noise.z];sd='2*s'");
        assertThat(scenario.outputs().formulas().noises().get(0).sd()).isEqualTo(0.2);
        assertThat(scenario.toBuilder()
                        .setText("noise.z.every", "5")
                        .build()
                        .outputs()
                        .formulas()
                        .noises()
                        .get(0)
                        .every())
                .isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"drift", "drift_memory", "noise"})
    void aParameterOfTheSameNameAsOneOfTheKeysIsStillTheUsers(String name) {
        CheckedScenario scenario = toml("beta='0.3*" + name + "';[parameters];" + name + "=1").toBuilder()
                .setText(name, "0.5")
                .build();
        assertThat(scenario.seed()).isEmpty();
        assertThat(scenario.disease().orElseThrow().beta()).isEqualTo(0.15);
    }

    @Test
    void explainWritesItIntoTheEquations() {
        assertThat(Explanation.of(toml("drift=0.1;gamma='0.1*exp(z)';[noise.z];sd=0.5"), Notation.TEXT))
                .contains(
                        "beta*exp(drift_noise)*S*I/N",
                        "every 7 days becomes 0.75 times itself plus a normal draw with sd 0.1",
                        "each day becomes a normal draw with sd 0.5",
                        "R0 = 3, with every noise at 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [noise.z];sd=1                                | no formula uses it
            beta='exp(z)';[noise.z];every=2               | needs sd
            beta='exp(z)';[noise.z];sd=-1                 | has the sd -1
            beta='exp(z)';[noise.z];sd=1;memory=1.5       | has the memory 1.5
            beta='exp(z)';[noise.z];sd=1;every=0.5        | has the every 0.5
            beta='exp(z)';[noise.z];sd=1;mean=2           | no key "mean"
            infected='10*exp(z)';[noise.z];sd=1           | cannot use a noise
            beta='I/N';[noise.I];sd=1                     | needs another name
            drift_memory=0.5                              | only with drift
            """)
    void whatCannotBeMeantIsRefused(String keys, String reason) {
        assertThatThrownBy(() -> toml(keys)).isInstanceOf(InputException.class).hasMessageContaining(reason);
    }

    @Test
    void thereAreAtMostAHundred() {
        String noises = IntStream.range(0, 101)
                .mapToObj(i -> ";[noise.z" + i + "];sd=1")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> toml(noises)).hasMessageContaining("the limit is 100 noises");
    }
}
