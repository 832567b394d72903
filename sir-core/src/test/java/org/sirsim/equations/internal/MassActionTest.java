package org.sirsim.equations.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sirsim.Scenarios.toml;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sirsim.internal.model.Engine;
import org.sirsim.intervention.internal.Effect;
import org.sirsim.scenario.Row;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.internal.CheckedScenario;

class MassActionTest {
    private static Scenario sir(String infection) {
        return toml(
                "method='adaptive';days=120;compartments={S=9990,I=10,A=0,R=0};flow=[{from='S',to='I',infection=true,"
                        + infection + "},{from='I',to='A',rate=0.3},{from='A',to='R',amount='A/5'}]");
    }

    private static boolean hasSeries(Scenario scenario) {
        Problem problem = ((EquationsPlan) CheckedScenario.of(scenario).plan()).problem();
        FlowRates rates = new FlowRates(problem);
        rates.use(new Engine.Span(0, 1, Effect.NONE), problem.start());
        return MassAction.of(rates, rates.size()).isPresent();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"rate|0.7*I/N", "rate|(0.6*I + A/4)/N + 0.001", "amount|S*(I + 0.5*A)*0.6/N", "amount|S*S/1e6"})
    void theSeriesGivesWhatRungeKuttaGives(String kind, String formula) {
        Scenario series = sir(kind + "='" + formula + "'");
        Scenario stages = sir(kind + "='abs(" + formula + ")'");
        assertThat(hasSeries(series)).isTrue();
        assertThat(hasSeries(stages)).isFalse();
        List<Row> expected = stages.run().rows();
        for (Row row : series.run().rows()) {
            Row other = expected.get((int) row.day());
            for (String name : series.compartments()) {
                assertThat(row.get(name)).isCloseTo(other.get(name), within(1e-5));
            }
            assertThat(row.newInfections()).isCloseTo(other.newInfections(), within(1e-5));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "amount|10",
                "amount|0.5*I",
                "rate|0.001*(100 - I)",
                "rate|I*I/1e6",
                "rate|I/(S + I)",
                "rate|I*t/N",
                "rate|I/N + -0.00001"
            })
    void aFlowThatCouldTurnOrRunDryOrIsNoSimpleProductHasNoSeries(String kind, String formula) {
        assertThat(hasSeries(sir(kind + "='" + formula + "'"))).isFalse();
    }
}
