package org.sirsim.intervention;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sirsim.Scenarios.counts;
import static org.sirsim.Scenarios.last;
import static org.sirsim.Scenarios.lockdown;
import static org.sirsim.Scenarios.quarantine;
import static org.sirsim.Scenarios.rows;
import static org.sirsim.Scenarios.toml;
import static org.sirsim.Scenarios.vaccination;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sirsim.equations.Equations;
import org.sirsim.file.ScenarioFile;
import org.sirsim.file.internal.Examples;
import org.sirsim.scenario.Result;
import org.sirsim.scenario.Row;

class InterventionTest {
    private static String under(Equations.Method method) {
        boolean drawn = method == Equations.Method.BINOMIAL || method == Equations.Method.GILLESPIE;
        return "population=100000;infected=2000;days=30;method='" + method + "'" + (drawn ? ";seed=3" : "");
    }

    private static List<ActiveDays.Period> periods(Result result) {
        return result.summary().interventions().get(0).periods();
    }

    @ParameterizedTest
    @EnumSource(Equations.Method.class)
    void aOneDayLockdownActsOnExactlyThatDay(Equations.Method method) {
        Result result =
                toml(under(method) + lockdown("from=7;to=7;reduction=1")).run();
        assertThat(result.rows().subList(1, 31)).allMatch(row -> (row.newInfections() == 0) == (row.day() == 7));
        assertThat(periods(result)).containsExactly(new ActiveDays.Period(7, 7));
    }

    @Test
    void aLongStepIsCutAtALockdownsEdges() {
        Row row = rows("method='euler';step=10;gamma=0;beta=0.01" + lockdown("from=2;to=10;reduction=1"))
                .get(1);
        assertThat(row.newInfections()).isCloseTo(0.01 * 990 * 10 / 1000, within(1e-12));
    }

    @ParameterizedTest
    @EnumSource(Equations.Method.class)
    void nothingChangesBeforeTheFirstDay(Equations.Method method) {
        List<Row> plain = rows(under(method));
        List<Row> changed = rows(under(method) + quarantine("from=12;rate=0.3") + vaccination("from=12;doses=500"));
        for (String name : List.of("S", "I", "R")) {
            assertThat(changed.get(11).get(name)).isCloseTo(plain.get(11).get(name), withinPercentage(1e-10));
        }
        assertThat(changed.get(12).get("Q")).isPositive();
        assertThat(changed.get(12).get("V")).isEqualTo(500);
    }

    @ParameterizedTest
    @EnumSource(Equations.Method.class)
    void tooManyDosesEmptySAndInfectNobody(Equations.Method method) {
        Result result = toml(under(method) + ";beta=0" + vaccination("doses=60000;efficacy=0.9"))
                .run();
        assertThat(result.rows().get(1).get("V")).isEqualTo(54_000);
        assertThat(result.rows().get(2).get("V")).isEqualTo(98_000);
        assertThat(last(result.rows()).get("S")).isZero();
        assertThat(result.summary().totalInfections()).isZero();
    }

    @ParameterizedTest
    @EnumSource(Equations.Method.class)
    void aCampaignFollowsItsLogisticCurve(Equations.Method method) {
        Row end = last(rows(under(method) + ";beta=0;vaccinated=10000"
                + vaccination("speed=0.02;efficacy=0.5;unvaccinable=20000")));
        assertThat(end.get("V")).isCloseTo(40_000 / (1 + 3 * Math.exp(-0.04 * 30)), withinPercentage(3));
    }

    @Test
    void vaccinationByRateTakesAShareOfSADay() {
        assertThat(last(rows("method='rk4';beta=0;days=3" + vaccination("rate=0.2;efficacy=0.5")))
                        .get("S"))
                .isCloseTo(990 * 0.729, within(1e-9));
    }

    @Test
    void theQuarantinedInfectNobodyAndLeaveAsFromI() {
        List<Row> rows =
                rows("method='euler';beta=0.5;gamma=0.2;fatality=0.5;infected=100" + quarantine("rate=0.8;to=1"));
        assertThat(counts(rows.get(1))).containsExactly(new double[] {855, 45, 80, 10, 10}, within(1e-9));
        assertThat(rows.get(2).newInfections()).isCloseTo(0.5 * 855 * 45 / 1000, within(1e-9));
        assertThat(rows.get(2).get("Q")).isCloseTo(64, within(1e-9));
    }

    @Test
    void overlappingLockdownsMultiply() {
        assertThat(rows("method='rk4'" + lockdown("reduction=0.5") + lockdown("reduction=0.5")))
                .isEqualTo(rows("method='rk4';beta=0.075"));
    }

    @Test
    void aTriggeredLockdownHoldsUntilItsEndConditionAndCanStartAgain() {
        Result result = ScenarioFile.read(Examples.path("triggered-lockdown")).run();
        List<Row> rows = result.rows();
        assertThat(periods(result)).hasSizeGreaterThan(1);
        for (ActiveDays.Period period : periods(result).subList(0, 2)) {
            assertThat(rows.get(period.from() - 2).get("I")).isLessThanOrEqualTo(50_000);
            assertThat(rows.get(period.from() - 1).get("I")).isGreaterThan(50_000);
            assertThat(rows.subList(period.from(), period.to())).allMatch(row -> row.get("I") >= 10_000);
            assertThat(rows.get(period.to()).get("I")).isLessThan(10_000);
        }
    }

    @Test
    void withoutAnEndConditionItLastsWhileItsConditionHolds() {
        Result result =
                toml("days=60" + lockdown("when='I > 100';reduction=0.9")).run();
        ActiveDays days = result.summary().interventions().get(0);
        assertThat(days.periods()).hasSizeGreaterThan(1);
        for (int day = 1; day <= 60; day++) {
            assertThat(days.includes(day)).isEqualTo(result.rows().get(day - 1).get("I") > 100);
        }
    }

    @Test
    void aConditionIsTestedOnRowZeroAndOnlyWithinItsDays() {
        assertThat(periods(
                        toml("days=5" + lockdown("when='I >= 1%';reduction=0")).run()))
                .containsExactly(new ActiveDays.Period(1, 5));
        assertThat(periods(toml("days=9" + lockdown("when='I > 5';from=3;to=6")).run()))
                .containsExactly(new ActiveDays.Period(3, 6));
    }

    @Test
    void whatNeverActsGetsAWarning() {
        assertThat(toml("days=5" + lockdown("when='I > 0.05'")).run().warnings())
                .singleElement()
                .asString()
                .contains("less than one person");
        assertThat(toml("days=5" + vaccination("speed=0.1")).run().warnings())
                .singleElement()
                .asString()
                .contains("never starts");
        assertThat(toml("days=5" + lockdown("from=9")).run().warnings())
                .singleElement()
                .asString()
                .contains("never acts");
    }

    @Test
    void overlappingQuarantinesAdd() {
        assertThat(rows("method='rk4'" + quarantine("rate=0.125") + quarantine("rate=0.25")))
                .isEqualTo(rows("method='rk4'" + quarantine("rate=0.375")));
    }

    @Test
    void aLongStepGivesTheDosesOfAllItsDays() {
        assertThat(rows("method='euler';step=5;infected=0" + vaccination("doses=10;efficacy=0.8"))
                        .get(1)
                        .get("V"))
                .isEqualTo(40);
        assertThat(rows("method='euler';step=5;infected=0" + vaccination("rate=0.5"))
                        .get(1)
                        .get("S"))
                .isEqualTo(1000 / 32.0);
    }
}
