package org.sirsim.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.assertChance;
import static org.sirsim.Scenarios.counts;
import static org.sirsim.Scenarios.flows;
import static org.sirsim.Scenarios.last;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;
import static org.sirsim.Scenarios.transfer;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.experiment.Effort;
import org.sirsim.experiment.Ensemble;
import org.sirsim.internal.simulation.SimulationRow;
import org.sirsim.intervention.ActiveDays;
import org.sirsim.scenario.Result;
import org.sirsim.scenario.Row;

/** What must hold for any disease with open flows, under every method. */
class OpenLawsTest {
    private static final List<String> METHODS =
            List.of("discrete", "euler", "rk4", "adaptive", "binomial", "gillespie");

    /** Only births enter B and only deaths leave X, so what came in and went out can be told from the rows. */
    @Property(tries = 60, seed = "14")
    void nothingIsNegativeAndNChangesByWhatCameAndWent(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> names = List.of("S", "I", "R", "B", "X");
        StringBuilder disease = new StringBuilder(";days=25;[compartments];S=300;I=" + random.nextInt(40)
                + ";R=0;B=0;X=" + random.nextInt(9)
                + flows(
                        "from='S', to='I', by='I', rate=" + random.nextDouble(),
                        "from='B', to='S', rate=0.3",
                        "from='X', rate=" + random.nextDouble(),
                        "to='B', amount='"
                                + List.of("0.02*N", "7", "5 + 5*sin(9*t)", "if(I > 20, 0, 3)")
                                        .get(random.nextInt(4)) + "'"));
        for (int flow = random.nextInt(5); flow > 0; flow--) {
            int from = random.nextInt(3);
            String to = names.get(List.of((from + 1) % 3, (from + 2) % 3, 4).get(random.nextInt(3)));
            disease.append(flows("from='" + names.get(from) + "', to='" + to + "', "
                    + List.of("rate=0.15", "amount=25", "rate='0.1*(1 + cos(t))'", "rate='0.2*I/N'")
                            .get(random.nextInt(4))));
        }
        disease.append(random.nextBoolean() ? transfer("source='S';target='X';people=90;from=3;to=4;repeat=6") : "");
        for (String method : METHODS) {
            List<Row> rows =
                    rows("method='" + method + "'" + (METHODS.indexOf(method) > 3 ? ";seed=" + seed : "") + disease);
            for (int day = 1; day < rows.size(); day++) {
                SimulationRow row = (SimulationRow) rows.get(day);
                Row before = rows.get(day - 1);
                double died = before.get("X") + row.arrivals(4) - row.get("X");
                assertThat(Arrays.stream(counts(row)).min().orElseThrow())
                        .as(method)
                        .isNotNegative();
                assertThat(died).as(method).isGreaterThan(-1e-6);
                assertThat(row.population())
                        .as(method)
                        .isCloseTo(
                                before.population() + row.arrivals(3) - died,
                                within(List.of("euler", "rk4", "adaptive").contains(method) ? 1e-6 : 0));
            }
        }
    }

    /** In a linear model the mean follows the equations, and a count that starts from 0 is Poisson. */
    @ParameterizedTest
    @ValueSource(strings = {"method='gillespie'", "method='binomial';step=0.002"})
    void randomMethodsAgreeInTheMeanThoughRatesVaryWithinTheDay(String method) {
        String disease = ";days=2;[compartments];A=50;B=0;C=0"
                + flows(
                        "to='B', amount='40*sin(pi*t)^8'",
                        "from='A', to='B', rate='if(mod(t, 1) > 0.8, 2, 0)'",
                        "from='B', rate='0.5*(1 + cos(2*pi*t))'",
                        "to='C', amount='3*t'");
        Row exact = last(rows("method='adaptive'" + disease));
        int runs = 600;
        Ensemble ensemble = Ensemble.run(toml(method + ";seed=5" + disease), Effort.runs(runs));
        assertThat(exact.get("C")).isCloseTo(6, within(1e-8));
        for (String name : List.of("A", "B", "C")) {
            assertThat(ensemble.spread(name).get(2).mean())
                    .as(name)
                    .isCloseTo(exact.get(name), within(5 * Math.sqrt(exact.get(name) / runs)));
        }
    }

    @Test
    void arrivalsArePoisson() {
        List<Row> rows = rows("method='binomial';seed=1;days=4000;[compartments];A=1;B=0" + flows("to='B', amount=2"));
        assertChance(
                (double) rows.stream()
                        .skip(1)
                        .filter(row -> ((SimulationRow) row).arrivals(1) == 0)
                        .count(),
                4000,
                Math.exp(-2));
    }

    @Test
    void aPercentageFollowsN() {
        Result result = toml("days=30;[compartments];A=100;B=0" + flows("to='B', amount=10")
                        + transfer("source='A';target='B';people=0;when='A < 50%'"))
                .run();
        assertThat(result.summary().interventions().get(0).periods()).containsExactly(new ActiveDays.Period(12, 30));
    }

    @Test
    void aPopulationThatExplodesIsStopped() {
        assertThatThrownBy(() -> rows("method='rk4';days=5000;birth_rate=0.02"))
                .hasMessageContaining("their rate is for a day");
    }
}
