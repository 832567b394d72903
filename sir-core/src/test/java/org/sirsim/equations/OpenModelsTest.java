package org.sirsim.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sirsim.Scenarios.change;
import static org.sirsim.Scenarios.flows;
import static org.sirsim.Scenarios.last;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;
import static org.sirsim.Scenarios.transfer;
import static org.sirsim.Scenarios.vaccination;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sirsim.InputException;
import org.sirsim.scenario.Result;
import org.sirsim.scenario.Row;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.Summary;

/** Births, seasons, stages and imports, against values from SciPy's DOP853 at 1e-11. */
class OpenModelsTest {
    static final String ADAPTIVE = "method='adaptive';";
    private static final String BIRTHS =
            "susceptible=0.1;infected=1e-4;recovered=0.8999;beta='520/365';gamma='1/7';birth_rate='1/25550';death_rate='1/25550'";
    private static final String RATES = ";[parameters];beta='520/365';gamma='1/7';mu='1/25550'";
    static final String SIR = flows("from='S', to='I', by='I', rate='beta'", "from='I', to='R', rate='gamma'");
    static final String START = "[compartments];S=0.1;I=1e-4;R=0.8999";
    static final String DEATHS = flows("from=['S', 'I', 'R'], rate='mu'");

    static void assertRow(List<Row> rows, int day, Object... expected) {
        for (int i = 0; i < expected.length; i += 2) {
            assertThat(rows.get(day).get((String) expected[i]))
                    .as("%s on day %d", expected[i], day)
                    .isCloseTo((Double) expected[i + 1], withinPercentage(1e-4));
        }
    }

    static Map<String, Double> figures(String scenario) {
        return toml(ADAPTIVE + "days=0;" + scenario).run().summary().figures();
    }

    @Test
    void births() {
        for (String disease : List.of(BIRTHS, START + RATES + SIR + DEATHS + flows("to='S', amount='mu*N'"))) {
            assertRow(rows(ADAPTIVE + "days=3650;" + disease), 3650, "S", 0.100728538, "I", 1.63827749e-4);
            assertThat(figures(disease).get("r0")).isCloseTo(9.96987127, withinPercentage(1e-6));
            assertThat(figures(disease))
                    .doesNotContainKeys("final_size", "predicted_peak", "attack_rate")
                    .containsKey("final_population");
        }
    }

    @Test
    void newbornsAreVaccinatedFromAMomentOn() {
        assertRow(
                rows(ADAPTIVE + "days=14600;" + START + RATES + ";p='if(t >= 10950, 0.7, 0)'" + SIR + DEATHS
                        + flows("to='S', amount='mu*N*(1-p)'", "to='R', amount='mu*N*p'")),
                14600,
                "S",
                0.103083293,
                "I",
                1.28401039e-5);
    }

    @Test
    void pulsesOfVaccination() {
        String pulses = "from=10950;to=10950;repeat=730";
        for (String scenario : List.of(
                BIRTHS + vaccination("rate=0.1;" + pulses),
                START
                        + RATES
                        + SIR
                        + DEATHS
                        + flows("to='S', amount='mu*N'")
                        + transfer("source='S';target='R';share=0.1;" + pulses))) {
            assertRow(rows(ADAPTIVE + "days=18250;" + scenario), 18250, "S", 0.085930011, "I", 1.59684257e-4);
        }
    }

    @Test
    void aShrinkingPopulation() {
        String disease = "[compartments];S=0.2;I=1e-4;R=0.7999" + RATES + SIR + DEATHS
                + flows("to='S', amount='mu'", "from='I', rate='gamma + mu'");
        assertRow(
                rows(ADAPTIVE + "days=36500;" + disease),
                36500,
                "S",
                0.132850277,
                "I",
                1.21792971e-4,
                "R",
                0.529316148);
        assertThat(figures(disease).get("r0")).isCloseTo(9.96987127 / 2, withinPercentage(1e-6));
    }

    @Test
    void measlesSettlesOnATwoYearCycle() {
        String custom = "[compartments];S=0.06;E=0.001;I=0.001;R=0.938;[parameters];mu='0.02/365'"
                + flows(
                        "from='S', to='E', rate='1250/365*(1 + 0.08*cos(2*pi*t/365))*I/N', infection=true",
                        "from='E', to='I', rate=0.125",
                        "from='I', to='R', rate=0.2",
                        "to='S', amount='mu*N'",
                        "from=['S', 'E', 'I', 'R'], rate='mu'");
        for (String disease : List.of(
                custom,
                "susceptible=0.06;exposed=0.001;infected=0.001;recovered=0.938;beta='1250/365';seasonality=0.08;sigma=0.125;gamma=0.2;birth_rate='0.02/365';death_rate='birth_rate'")) {
            List<Row> rows = rows(ADAPTIVE + "days=109865;" + disease);
            assertRow(rows, 3650, "S", 0.0615624632, "I", 3.5604858e-4);
            assertRow(rows, 109500, "I", 4.17014134e-4);
            assertRow(rows, 109865, "I", 9.60407187e-5);
        }
    }

    @Test
    void mosquitoes() {
        for (String disease : List.of(
                "[compartments];x=0.001;y=0"
                        + flows(
                                "to='x', amount='0.3*y*(1-x)', infection=true",
                                "from='x', rate=0.05",
                                "to='y', amount='0.15*x*(1-y)', infection=true",
                                "from='y', rate=0.1"),
                "[compartments];a=0.999;x=0.001;b=1;y=0"
                        + flows(
                                "from='a', to='x', rate='0.3*y', infection=true",
                                "from='x', to='a', rate=0.05",
                                "from='b', to='y', rate='0.15*x', infection=true",
                                "from='y', to='b', rate=0.1"),
                "transmission='density';[compartments];a=0.999;x=0.001;b=1;y=0"
                        + flows(
                                "from='a', to='x', by='y', rate=0.3",
                                "from='x', to='a', rate=0.05",
                                "from='b', to='y', by='x', rate=0.15",
                                "from='y', to='b', rate=0.1"))) {
            assertRow(rows(ADAPTIVE + "days=60;" + disease), 60, "x", 0.579162873, "y", 0.386767254);
            assertThat(figures(disease).get("r0")).isCloseTo(3, within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({"3, 18.9404672", "10, 3.16627694"})
    void stages(int count, double expected) {
        String sum = IntStream.rangeClosed(1, count).mapToObj(k -> "I" + k).collect(Collectors.joining("+"));
        String custom = "[compartments];S=990;R=0"
                + IntStream.rangeClosed(1, count)
                        .mapToObj(k -> ";I" + k + "=" + (k == 1 ? 10 : 0))
                        .collect(Collectors.joining())
                + ";[derived];I='" + sum + "'" + flows("from='S', to='I1', amount='0.3*S*I/N', infection=true")
                + IntStream.rangeClosed(1, count)
                        .mapToObj(k -> flows("from='I" + k + "', to='" + (k == count ? "R" : "I" + (k + 1))
                                + "', rate='0.1*" + count + "'"))
                        .collect(Collectors.joining());
        for (String disease : List.of("stages=" + count, custom)) {
            assertRow(rows(ADAPTIVE + "days=50;" + disease), 50, "I", expected);
            assertThat(figures(disease).get("r0")).isCloseTo(3, within(1e-9));
        }
        assertThat(figures("stages=" + count)).containsKey("final_size").doesNotContainKey("predicted_peak");
    }

    @Test
    void latentStagesAndDeathsLowerR0AsTheClosedFormSays() {
        double survives = Math.pow(4 * 0.2 / (4 * 0.2 + 0.01), 4);
        double days = (1 - Math.pow(3 * 0.1 / (3 * 0.1 + 0.01), 3)) / 0.01;
        assertThat(figures("sigma=0.2;latent_stages=4;stages=3;birth_rate=0.01;death_rate=0.01;seasonality=0.5")
                        .get("r0"))
                .isCloseTo(0.3 * survives * days, within(1e-9));
    }

    @Test
    void imports() {
        Scenario scenario = toml(ADAPTIVE
                + "days=3650;[compartments];S=500;I=25;R=4475;[parameters];beta=1;gamma=0.1;mu=5e-4" + SIR + DEATHS
                + flows("to='S', amount='mu*N'", "from='S', to='I', rate=2e-5, infection=true", "to='I', amount=0.01"));
        List<Row> rows = scenario.run().rows();
        assertRow(rows, 3650, "S", 501.72309, "I", 22.6501882);
        assertThat(last(rows).population()).isCloseTo(5036.5, withinPercentage(1e-4));
        assertThat(scenario.run().summary().figures().get("r0")).isCloseTo(1 / 0.1005, within(1e-6));
    }

    @Test
    void theSecondWaveAndStiffRatesHoldForFormulasToo() {
        Summary wave = toml(ADAPTIVE + "days=400;[compartments];S=999990;I=10;R=0"
                        + flows(
                                "from='S', to='I', rate='if(t > 9 and t < 150, 0.05, 1)*I/N', infection=true",
                                "from='I', to='R', rate=0.5"))
                .run()
                .summary();
        assertThat(wave.peakDay()).isEqualTo(291);
        assertThat(wave.peakInfected()).isCloseTo(152240.90, withinPercentage(1e-4));
        assertRow(
                rows(ADAPTIVE + "days=30;[compartments];S=990;E=0;I=10;R=0"
                        + flows(
                                "from='S', to='E', amount='0.3*S*I/N', infection=true",
                                "from='E', to='I', amount='1e5*E'",
                                "from='I', to='R', rate=0.1")),
                30,
                "S",
                246.421853,
                "I",
                290.02459);
    }

    @Test
    void aTransferSeedsAndAChangeSpeedsRecovery() {
        String interventions = transfer("source='S';target='I';people=5;from=10;to=10")
                + change("key='gamma';value=0.25;from=30;to=49");
        for (String disease :
                List.of("infected=0", "[compartments];S=1000;I=0;R=0;[parameters];beta=0.3;gamma=0.1" + SIR)) {
            List<Row> rows = rows(ADAPTIVE + "days=80;" + disease + interventions);
            assertRow(rows, 29, "I", 149.492112);
            assertRow(rows, 49, "I", 28.7874311);
            assertRow(rows, 80, "I", 46.5583109);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "if(t > 100 and t < 101, 1, 0) | 1",
                "if(t > 100.25 and t < 100.2501, 5000, 0) | 0.5",
                "if(mod(t, 7) < 0.001, 10, 0) | 0.23",
                "100*exp(-((t - 100.3)/0.001)^2) | 0.1772453850905516",
                "0.001*floor(t/50.5) | 0.177"
            })
    void adaptiveStepsOverNoShortChange(String rate, double integral) {
        assertRow(
                rows(ADAPTIVE + "[compartments];A=1;B=0" + flows("from='A', to='B', rate='" + rate + "'")),
                160,
                "A",
                Math.exp(-integral));
    }

    @Test
    void aSwitchThatChattersIsFollowedWithAWarning() {
        Result result = toml(ADAPTIVE + "days=40;beta='if(I > 100, 0, 0.3)'").run();
        assertThat(result.rows().get(30).get("I")).isCloseTo(100, within(0.1));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("too sharply for the adaptive method"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"discrete", "euler", "rk4", "adaptive", "binomial", "gillespie"})
    void aRateThatTurnsNegativeStopsTheRun(String method) {
        assertThatThrownBy(() -> rows("method='" + method + "';[compartments];A=1000;B=0"
                        + flows("from='A', to='B', rate='0.001*(50.5 - t)'")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("flow 1")
                .hasMessageMatching(".*on day 5[12] .*");
    }

    @Test
    void theDeadAreLeftOutOfN() {
        List<Row> rows = rows(ADAPTIVE + "fatality=0.5;birth_rate=0.001;death_rate=0.001");
        Row row = last(rows);
        assertThat(row.get("D")).isGreaterThan(400);
        assertThat(row.population()).isCloseTo(1000 - row.get("D"), within(1e-6));
    }
}
