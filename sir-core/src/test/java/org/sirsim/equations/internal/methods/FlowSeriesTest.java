package org.sirsim.equations.internal.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sirsim.Scenarios.counts;
import static org.sirsim.Scenarios.flows;
import static org.sirsim.Scenarios.last;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sirsim.equations.internal.EquationsPlan;
import org.sirsim.equations.internal.flows.FlowAmounts;
import org.sirsim.equations.internal.flows.Problem;
import org.sirsim.internal.math.ode.Solver;
import org.sirsim.internal.model.Engine;
import org.sirsim.intervention.internal.Effect;
import org.sirsim.scenario.Row;
import org.sirsim.scenario.Scenario;
import org.sirsim.scenario.internal.CheckedScenario;

/** Taylor series against Runge–Kutta, which a formula gets when it is wrapped in abs. */
class FlowSeriesTest {
    private static CheckedScenario sir(String kind, String formula, String more) {
        return toml("method='adaptive';days=120;" + more
                + ";compartments={S=9990,I=10,A=0,R=0};flow=[{from='S',to='I',infection=true," + kind + "='" + formula
                + "'},{from='I',to='A',rate=0.3},{from='A',to='R',amount='A/5'}]");
    }

    /** Returns how many steps the solver takes to the end of the run, or 0 unless every one is by series. */
    private static int stepsBySeries(CheckedScenario scenario) {
        Problem problem = ((EquationsPlan) scenario.plan()).problem();
        FlowAmounts flows = new FlowAmounts(problem);
        flows.use(new Engine.Span(0, 1, Effect.NONE), problem.start());
        Solver solver = new Solver(new DiseaseEquation(flows, 1));
        solver.start(0, problem.start(), 1);
        int steps = 0;
        for (; solver.usesSeries() && !solver.hasReached(scenario.days()); steps++) {
            solver.step();
        }
        return solver.usesSeries() ? steps : 0;
    }

    private static void assertSameRows(Scenario series, Scenario rungeKutta) {
        List<Row> expected = rungeKutta.run().rows();
        for (Row row : series.run().rows()) {
            Row other = expected.get((int) row.day());
            assertThat(counts(row)).as("%s", row).containsExactly(counts(other), within(1e-5));
            assertThat(row.newInfections()).isCloseTo(other.newInfections(), within(1e-5));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rate|0.7*I/N",
                "amount|S*(I + 0.5*A)*0.6/N",
                "rate|0.7*I/(S + I + A)",
                "rate|0.7*exp(-20*I/N)*I/N",
                "rate|0.001*I^0.7 + sqrt(I)/1e4",
                "rate|(0.5 + 0.3*sin(t/9)*cos(t/20))*I/N",
                "rate|ln(1 + I)/(1000 + 2^(t/20))",
                "rate|(0.6 - 0.2*tanh((I - 300)/50))*I/N",
                "rate|if(N > 5, 0.7, 0)*I/N*(1 + I/N)^-2"
            })
    void aSmoothFormulaTakesLongStepsToTheSameRows(String kind, String formula) {
        assertThat(stepsBySeries(sir(kind, formula, ""))).isBetween(1, 60);
        assertThat(stepsBySeries(sir(kind, "abs(" + formula + ")", ""))).isZero();
        assertSameRows(sir(kind, formula, ""), sir(kind, "abs(" + formula + ")", ""));
    }

    /** Each of these looks flat, or like a polynomial, from where a step starts. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rate|9*exp(-((t - 77.3)/0.004)^2)",
                "rate|1e-9/(1e-8 + (t - 77.3)^2)",
                "rate|2*(tanh((t - 77.3)*900) - tanh((t - 77.31)*900))",
                "rate|(0.5 + 0.5*cos(t/5))^90000",
                "rate|t^6/(1 + t^6)/50",
                "rate|(0.25 - 0.1*tanh((I - 410)*20))*2*I/N",
                "rate|sin(t/3)^12/50",
                "amount|150"
            })
    void nothingIsSteppedOver(String kind, String formula) {
        assertSameRows(sir(kind, formula, ""), sir(kind, "abs(" + formula + ")", ""));
    }

    @Test
    void aPulseIsGivenItsWholeArea() {
        Row end = last(rows("method='adaptive';days=400;[compartments];A=0;B=1"
                + flows("to='A', amount='exp(-((t - 333.3)/0.001)^2)'")));
        assertThat(end.get("A")).isCloseTo(0.001 * Math.sqrt(Math.PI), withinPercentage(1e-5));
    }

    @Test
    void aRateThatTurnsNegativeStopsTheRunOnThatDay() {
        assertThatThrownBy(() -> rows("method='adaptive';days=400;birth_rate=1e-4;beta='0.2*(1 + 1.01*cos(t/50))'"))
                .hasMessageContaining("infection from S to I")
                .hasMessageContaining("day 151");
    }

    @Test
    void seasonsBirthsAndGroupsTakeStepsOfWeeks() {
        String endemic = "method='adaptive';days=3650;beta=0.3;seasonality=0.1;birth_rate=1e-3;death_rate=1e-3";
        assertThat(stepsBySeries(toml(endemic))).isBetween(1, 3650 / 14);
        assertThat(stepsBySeries(
                        toml(endemic + ";[groups];population=[500,500];travel=[[0.9,0.1],[0.1,0.9]];ageing=[0.001]")))
                .isBetween(1, 3650 / 14);
    }
}
